@echo off
rem Starts Qalyx. Reads JAVA_HOME, QALYX_JAVA_OPTS and QALYX_CONFIG, as bin/qalyx does; that script explains the options.
setlocal
for %%d in ("%~dp0..") do set "QALYX_HOME=%%~fd"
if not defined QALYX_CONFIG set "QALYX_CONFIG=%QALYX_HOME%\config"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "VERSION=0"
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /r /c:"^[a-z]* version "') do (
  for /f "delims=.-+" %%m in ("%%~v") do set "VERSION=%%m"
)
if %VERSION% LSS 17 (
  echo Qalyx needs Java 17 or later, but none was found. 1>&2
  echo Install it, then put it on the PATH or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)

set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dfile.encoding=UTF-8"
set "OPTIONS=%OPTIONS% -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8"
set "OPTIONS=%OPTIONS% -XX:C1MaxInlineSize=12"
if %VERSION% GEQ 23 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"

rem The console shows UTF-8 only under code page 65001; the user's own is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul
"%JAVA%" %OPTIONS% "-Dqalyx.home=%QALYX_HOME%" "-Dqalyx.config=%QALYX_CONFIG%\." %QALYX_JAVA_OPTS% -jar "%QALYX_HOME%\lib\qalyx-launcher.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul
exit /b %STATUS%
