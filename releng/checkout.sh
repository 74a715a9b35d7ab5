# What the checkout's scripts share. They set $root before reading this file.

# The module that makes the product, and the product's id. The Sirius edition has others.
module=releng/product
product=wavewright

# Prints a checksum of everything that the product's code is built from.
fingerprint() (
    cd "$root" || exit 1
    export LC_ALL=C
    find pom.xml .mvn bundles features releng sirius targetplatform \
        \( -name target -o -name bin -o -name src-gen -o -name '.[!m]*' -o -name pom.tycho \
        -o -path '*.model.edit/icons' -o -path '*.model.edit/plugin.*' \) -prune \
        -o -type f -exec cksum {} + | sort | cksum | tr ' ' -
)

# Waits for any other build of this checkout, and holds the lock until this shell ends. macOS has no flock.
lock_checkout() {
    if [ "${WAVEWRIGHT_LOCKED-}" != "$root" ] && command -v flock >/dev/null; then
        exec 9<"$root/pom.xml"
        flock 9
        export WAVEWRIGHT_LOCKED="$root"
    fi
}

# Java cannot open a path with accents in the C locale.
allow_any_path() {
    case $(locale charmap 2>/dev/null) in
        ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
    esac
}

# Given Maven's log, says in one line if the build failed for want of a p2 site. Only the Sirius edition uses any.
explain_unreachable_site() {
    site=$(sed -n 's/.*Failed to load p2 .*repository.* from location \([^ ]*[^ :]\).*/\1/p' "$1" | head -n 1)
    [ -n "$site" ] || return 1
    echo "Sirius cannot be fetched from $site; the default edition needs no p2 site: ./wavewright ide" >&2
}

# Runs ./build, and shows its errors only if it fails.
build_quietly() {
    mkdir -p "$root/target" || return 1
    "$root/build" --batch-mode "$@" </dev/null >"$root/target/build.log" 2>&1 && return
    explain_unreachable_site "$root/target/build.log" && return 1
    { sed -n '/BUILD FAILURE/,$p' "$root/target/build.log" | grep ERROR || tail "$root/target/build.log"; } | head -n 20 >&2
    echo "The build failed; its log is $root/target/build.log" >&2
    return 1
}

# Prints the folder of the product for this machine.
product_home() {
    case $(uname -m) in
        arm64 | aarch64) arch=aarch64 ;;
        *) arch=x86_64 ;;
    esac
    case $(uname -s) in
        Darwin) folder=macosx/cocoa/$arch/wavewright.app/Contents/Eclipse ;;
        *) folder=linux/gtk/$arch/wavewright ;;
    esac
    printf '%s\n' "$root/$module/target/products/$product/$folder"
}
