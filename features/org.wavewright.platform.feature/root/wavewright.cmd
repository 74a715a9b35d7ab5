@echo off
rem Starts Wavewright on Windows. WAVEWRIGHT_OPTS adds Java options, such as -Xmx8g.
rem A path may hold any of cmd.exe's special characters. So each is in quotes, none is passed to CALL, and delayed
rem expansion is off.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto chosen
rem JAVA_HOME is often set with quotes of its own.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:chosen
if exist "%JAVA%" goto found
echo wavewright: Java 17 or newer is needed; install it or set JAVA_HOME 1>&2
exit /b 1

:found
set "PRODUCT=%~dp0"
if "%PRODUCT%" == "%PRODUCT:;=%" goto usable
echo wavewright: Java cannot load from a path with a semicolon; move the folder wavewright 1>&2
exit /b 1

:usable
if exist "%PRODUCT%equinox.jar" goto unpacked
echo wavewright: files are missing; unpack the whole archive first 1>&2
exit /b 1

:unpacked
rem Wine expands no wildcard that is in quotes.
pushd "%PRODUCT%plugins"
for %%j in (org.wavewright.launcher_*.jar) do set "LAUNCHER=%%j"
popd
set "CACHE="
if defined LOCALAPPDATA set "CACHE=%LOCALAPPDATA%\Wavewright"

rem The output is UTF-8, which the console shows only in that code page.
set "CODEPAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "CODEPAGE=%%p"
if defined CODEPAGE chcp 65001 >nul 2>nul <nul
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -XX:MaxRAMPercentage=60 ^
    --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow ^
    "-Dwavewright.home=%PRODUCT%." "-Dwavewright.cache=%CACHE%" ^
    -cp "%PRODUCT%plugins\%LAUNCHER%;%PRODUCT%equinox.jar" %WAVEWRIGHT_OPTS% org.wavewright.launcher.Main %*
set "STATUS=%ERRORLEVEL%"
if defined CODEPAGE chcp %CODEPAGE% >nul 2>nul <nul
exit /b %STATUS%
