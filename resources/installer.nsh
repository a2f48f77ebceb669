; Stray AppContainer entries on a user's profile kill Chromium's sandboxed processes at launch, unless "all restricted
; application packages" may read the program (electron/electron#51761). electron-builder includes this file by its name.
!macro customInstall
  nsExec::Exec '"$SYSDIR\icacls.exe" "$INSTDIR" /grant "*S-1-15-2-2:(OI)(CI)(RX)"'
  Pop $0
!macroend
