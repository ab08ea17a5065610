<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sawdesk-job">
    <comment>SawDesk job</comment>
    <comment xml:lang="es">Trabajo de SawDesk</comment>
    <comment xml:lang="pt_BR">Trabalho do SawDesk</comment>
    <sub-class-of type="application/json"/>
    <icon name="sawdesk"/>
    <glob pattern="*.sawdesk"/>
  </mime-type>
</mime-info>
