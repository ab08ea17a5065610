; The installer's own texts. NSIS brings the rest, and picks the language that Windows is in.

!macro TEXT name english portuguese spanish
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_PORTUGUESEBR} "${portuguese}"
  LangString ${name} ${LANG_SPANISH} "${spanish}"
!macroend

!insertmacro TEXT LanguageCode "en" "pt_BR" "es"
!insertmacro TEXT Welcome \
  "SawDesk finds the best way to saw each log, plans orders, and prints sheets for the saw.$\n$\nIt is installed for you alone, and needs no administrator and no internet. Your jobs and settings stay as they are." \
  "O SawDesk encontra a melhor forma de desdobrar cada tora, planeja pedidos e imprime fichas para a serra.$\n$\nEle é instalado só para você e não precisa de administrador nem de internet. Seus trabalhos e configurações ficam como estão." \
  "SawDesk encuentra la mejor forma de aserrar cada troza, planifica pedidos e imprime hojas para la sierra.$\n$\nSe instala solo para usted y no necesita administrador ni internet. Sus trabajos y ajustes quedan como están."
!insertmacro TEXT DesktopIcon \
  "Icon on the desktop" \
  "Ícone na área de trabalho" \
  "Icono en el escritorio"
!insertmacro TEXT JobFile \
  "SawDesk job" \
  "Trabalho do SawDesk" \
  "Trabajo de SawDesk"
!insertmacro TEXT NotInstalled \
  "SawDesk could not be installed. Any version that you had is as it was. Check that the disk has room, and try again." \
  "Não foi possível instalar o SawDesk. A versão que você tinha continua como estava. Verifique se há espaço no disco e tente de novo." \
  "No se pudo instalar SawDesk. La versión que tenía sigue como estaba. Compruebe que haya espacio en el disco y vuelva a intentarlo."
!insertmacro TEXT StillOpen \
  "SawDesk is open. Save your job, close SawDesk, and try again." \
  "O SawDesk está aberto. Salve o trabalho, feche o SawDesk e tente de novo." \
  "SawDesk está abierto. Guarde el trabajo, cierre SawDesk y vuelva a intentarlo."
!insertmacro TEXT NewerWindows \
  "SawDesk needs Windows 10 or later, 64-bit." \
  "O SawDesk precisa do Windows 10 ou posterior, de 64 bits." \
  "SawDesk necesita Windows 10 o posterior, de 64 bits."
!insertmacro TEXT JobsStay \
  "SawDesk will be removed from this computer. Your jobs and settings stay." \
  "O SawDesk será removido deste computador. Seus trabalhos e configurações ficam." \
  "SawDesk se quitará de este equipo. Sus trabajos y ajustes se conservan."
