# A Windows desktop of Wine's, in the scratch folder of expect.sh and on a display of its own. The caller sets $screenshots.

start_windows() {
    export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    Xvfb -displayfd 3 -screen 0 1600x1000x24 3>"$scratch/display" 2>/dev/null &
    server=$!
    trap stop_windows EXIT
    await 'a display' test -s "$scratch/display"
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY
    openbox >/dev/null 2>&1 &

    # Not by expect, which would wait for the services that Wine leaves running.
    {
        wine wineboot --init
        # SWT refuses the Windows 7 that Wine 8 claims to be.
        wine winecfg -v win10
        # Wine's colour for links is almost white.
        wine reg add 'HKCU\Control Panel\Colors' /v HotTrackingColor /d '0 102 204' /f
        wineserver --wait
        wineserver --persistent
        wine wineboot
    } </dev/null >"$screenshots/wine.log" 2>&1
}

# Ends the programs of this prefix alone. The window manager ends with its display.
stop_windows() {
    wineserver --kill || true
    wineserver --wait
    kill "$server"
    rm -rf "$scratch"
}

# Waits up to five minutes for a command to succeed, given first what that would show.
await() {
    local end=$((SECONDS + 300))
    command="waiting for $1"
    until output=$("${@:2}" 2>&1); do
        if [ $SECONDS -gt $end ]; then
            screenshot failure
            fail "it did not come"
        fi
        sleep 1
    done
}

has_window() {
    xdotool search --onlyvisible --name "$1"
}

lacks_window() {
    ! has_window "$1"
}

# Gives the window time to paint first.
screenshot() {
    sleep 5
    import -window root "$screenshots/$1.png"
}
