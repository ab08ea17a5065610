; Installs SawDesk for one user, with no administrator. build_windows.py defines the names in capitals.

Target ${TARGET}
SetCompressor /SOLID ${COMPRESSOR}
!if ${COMPRESSOR} == lzma
  ; Wide enough to see that the two programs hold the same modules.
  SetCompressorDictSize 16
!endif
AllowSkipFiles off
RequestExecutionLevel user
ManifestDPIAware true

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define APPS_ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\SawDesk"
!define JOB_TYPE "SawDesk.Job"
!define SETTINGS "$APPDATA\SawDesk\SawDesk.ini"
!define EXIT_REFUSED 2
!define NEW "$INSTDIR\sawdesk-new"
!define OLD "$INSTDIR\sawdesk-old"

Var WindowsLanguage
Var MoveFailed

Name "SawDesk"
BrandingText "SawDesk ${VERSION}"
OutFile "${SETUP_FILE}"
InstallDir "$LOCALAPPDATA\Programs\SawDesk"
InstallDirRegKey HKCU "${APPS_ENTRY}" InstallLocation

VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey /LANG=0 ProductName "SawDesk"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "SawDesk Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "${COPYRIGHT}"

!define MUI_ICON "${FROZEN}\icons\sawdesk.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${FROZEN}\icons\side.bmp"
!define MUI_WELCOMEFINISHPAGE_BITMAP_STRETCH AspectFitHeight
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "$INSTDIR\SawDesk.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(JobsStay)"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "SawDesk"
!define MUI_LANGDLL_INFO "Language / Idioma"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${APPS_ENTRY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME "InstallerLanguage"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_RESERVEFILE_LANGDLL
!include texts.nsh

; Windows lets nobody write to a program that is running.
!macro WAIT_UNTIL_CLOSED program
  ${DoWhile} ${FileExists} "$INSTDIR\${program}"
    SetFileAttributes "$INSTDIR\${program}" NORMAL
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${EXIT_REFUSED}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro WAIT_UNTIL_ALL_CLOSED
  !insertmacro WAIT_UNTIL_CLOSED SawDesk.exe
  !insertmacro WAIT_UNTIL_CLOSED sawdesk-cli.exe
!macroend

; Tried for five seconds, as a virus scanner holds new files for a moment. It replaces nothing.
!macro MOVE part from to
  ${For} $0 1 20
    ${IfNot} ${FileExists} "${from}\${part}"
    ${OrIf} $MoveFailed == 1
      ${Break}
    ${EndIf}
    Rename "${from}\${part}" "${to}\${part}"
    ${If} ${FileExists} "${from}\${part}"
      Sleep 250
    ${EndIf}
  ${Next}
  ${If} ${FileExists} "${from}\${part}"
    StrCpy $MoveFailed 1
  ${EndIf}
!macroend

; Only what the installer puts there: a job that was saved beside the program stays.
!macro FOR_EACH_PART step first second
  !insertmacro ${step} _internal "${first}" "${second}"
  !insertmacro ${step} licences "${first}" "${second}"
  !insertmacro ${step} sawdesk-cli.exe "${first}" "${second}"
  !insertmacro ${step} SawDesk.exe "${first}" "${second}"
!macroend

!macro TAKE_BACK part new old
  StrCpy $MoveFailed 0
  ; A part that is gone from the new folder is in the old one's place.
  ${IfNot} ${FileExists} "${new}\${part}"
    !insertmacro MOVE ${part} "$INSTDIR" "${new}"
  ${EndIf}
  !insertmacro MOVE ${part} "${old}" "$INSTDIR"
!macroend

; The old program is untouched until the new one is whole, and comes back if they cannot change places.
Function PutInPlace
  RMDir /r "${OLD}"
  StrCpy $MoveFailed 0
  ; In any other folder, those names would be somebody else's.
  ReadRegStr $0 HKCU "${APPS_ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
  ${OrIf} ${FileExists} "$INSTDIR\_internal\sawdesk\*"
    CreateDirectory "${OLD}"
    !insertmacro FOR_EACH_PART MOVE "$INSTDIR" "${OLD}"
  ${EndIf}
  !insertmacro FOR_EACH_PART MOVE "${NEW}" "$INSTDIR"
  ${If} $MoveFailed == 1
    !insertmacro FOR_EACH_PART TAKE_BACK "${NEW}" "${OLD}"
    RMDir "${OLD}"
    Abort
  ${EndIf}
  RMDir /r "${OLD}"
  RMDir "${NEW}"
FunctionEnd

Function .onInstFailed
  SetOutPath "$TEMP"
  RMDir /r "${NEW}"
  RMDir "$INSTDIR"
  MessageBox MB_OK|MB_ICONSTOP "$(NotInstalled)" /SD IDOK
FunctionEnd

Section "SawDesk"
  SectionIn RO
  !insertmacro WAIT_UNTIL_ALL_CLOSED
  RMDir /r "${NEW}"
  SetOutPath "${NEW}"
  File /r "${FROZEN}\sawdesk\*"
  SetOutPath "$INSTDIR"
  Call PutInPlace
  RMDir /r "$LOCALAPPDATA\SawDesk\kernels"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\SawDesk.lnk" "$INSTDIR\SawDesk.exe"

  WriteRegStr HKCU "${APPS_ENTRY}" DisplayName "SawDesk"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayIcon "$INSTDIR\SawDesk.exe"
  WriteRegStr HKCU "${APPS_ENTRY}" Publisher "SawDesk"
  WriteRegStr HKCU "${APPS_ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APPS_ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${APPS_ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${APPS_ENTRY}" EstimatedSize ${INSTALLED_KB}
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoRepair 1

  WriteRegStr HKCU "Software\Classes\.sawdesk" "" "${JOB_TYPE}"
  WriteRegStr HKCU "Software\Classes\${JOB_TYPE}" "" "$(JobFile)"
  WriteRegStr HKCU "Software\Classes\${JOB_TYPE}\DefaultIcon" "" "$INSTDIR\SawDesk.exe,0"
  WriteRegStr HKCU "Software\Classes\${JOB_TYPE}\shell\open\command" "" '"$INSTDIR\SawDesk.exe" "%1"'
  ${RefreshShellIcons}

  ; A new user who turned down the language of Windows wants SawDesk in the chosen one too.
  ${If} "$(LanguageCode)" != $WindowsLanguage
  ${AndIfNot} ${FileExists} "${SETTINGS}"
    CreateDirectory "$APPDATA\SawDesk"
    WriteINIStr "${SETTINGS}" General language "$(LanguageCode)"
  ${EndIf}
SectionEnd

Section "$(DesktopIcon)" DESKTOP_ICON
  CreateShortcut "$DESKTOP\SawDesk.lnk" "$INSTDIR\SawDesk.exe"
SectionEnd

Section "Uninstall"
  !insertmacro WAIT_UNTIL_ALL_CLOSED
  ${If} ${FileExists} "$INSTDIR\_internal\sawdesk\*"
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licences"
  ${EndIf}
  RMDir /r "${NEW}"
  RMDir /r "${OLD}"
  RMDir /r "$LOCALAPPDATA\SawDesk\kernels"
  Delete "$INSTDIR\SawDesk.exe"
  Delete "$INSTDIR\sawdesk-cli.exe"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\SawDesk.lnk"
  Delete "$DESKTOP\SawDesk.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.sawdesk" ""
  ${If} $0 == "${JOB_TYPE}"
    DeleteRegKey HKCU "Software\Classes\.sawdesk"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${JOB_TYPE}"
  DeleteRegKey HKCU "${APPS_ENTRY}"
  ${RefreshShellIcons}
SectionEnd

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    MessageBox MB_OK|MB_ICONSTOP "$(NewerWindows)" /SD IDOK
    SetErrorLevel ${EXIT_REFUSED}
    Quit
  ${EndIf}
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/NODESKTOPICON" $1
  ${IfNot} ${Errors}
    SectionSetFlags ${DESKTOP_ICON} 0
  ${EndIf}
  StrCpy $WindowsLanguage "$(LanguageCode)"
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
  !insertmacro MUI_UNGETLANGUAGE
FunctionEnd
