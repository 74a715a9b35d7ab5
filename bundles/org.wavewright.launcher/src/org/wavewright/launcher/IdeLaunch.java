package org.wavewright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs the workbench, and starts it again when the user restarts it or switches the workspace. */
final class IdeLaunch {
    private static final int BAD_INPUT = 2;
    private static final int RESTART = 23;
    private static final int RELAUNCH = 24;

    private IdeLaunch() {}

    static int run(Installation installation, IdeRequest request) throws Exception {
        if (request.file().isPresent() && !Files.isRegularFile(request.file().get())) {
            System.err.println(request.file().get() + ": no such file");
            return BAD_INPUT;
        }
        if (lacksDisplay()) {
            System.err.println("wavewright: the IDE needs a display, but neither DISPLAY nor WAYLAND_DISPLAY is set");
            return 1;
        }
        Path workspace = request.workspace().isPresent() ? request.workspace().get() : defaultWorkspace();
        if (!Equinox.canUse(workspace)) {
            System.err.println(workspace
                    + ": Eclipse cannot keep a workspace under a path with '#'; name another with --workspace");
            return BAD_INPUT;
        }
        if (!Folders.makeWritable(workspace)) {
            System.err.println(workspace + ": the workspace must be a folder that you can write to");
            return BAD_INPUT;
        }

        String name = "ide-" + installation.key(System.getProperties());
        request.file().ifPresent(file -> System.setProperty("wavewright.open", file.toString()));
        if (request.noStore()) {
            System.clearProperty("wavewright.store");
        }
        System.setProperty("eclipse.product", "org.wavewright.ui.product");
        System.setProperty("osgi.instance.area", Equinox.location(workspace));
        // Charts are drawn off screen, and the display belongs to SWT. But Sirius's editors need AWT's clipboard.
        if (installation.bundles().stream().noneMatch(IdeLaunch::isSirius)) {
            System.getProperties().putIfAbsent("java.awt.headless", "true");
        }
        // The workbench offers to switch workspaces only if it knows the JVM.
        System.setProperty("eclipse.vm", Relaunch.JAVA);
        int status;
        try (Cache cache = new Cache(installation.cache())) {
            status = runWorkbench(installation, cache, name);
        }
        return status == RESTART || status == RELAUNCH ? restart(request, workspace) : status;
    }

    /** The IDE writes to its state, so each that runs has its own. */
    private static int runWorkbench(Installation installation, Cache cache, String name) throws Exception {
        Optional<Path> saved = cache.take(name);
        saved.ifPresent(IdeSettings::restore);
        Optional<Equinox> resumed = saved.flatMap(state -> Equinox.resume(installation, state));
        Path state;
        if (resumed.isPresent()) {
            state = saved.orElseThrow();
        } else {
            saved.ifPresent(cache::discard);
            state = cache.create(name);
            IdeSettings.restore(state);
        }
        cache.prune();
        Equinox equinox = resumed.isPresent() ? resumed.get() : new Equinox(installation, state);
        equinox.startAll(installation);
        int status = equinox.run(new String[0]);
        equinox.stop();
        IdeSettings.keep(state);
        cache.publish(name, state);
        return status;
    }

    private static boolean isSirius(Path bundle) {
        return String.valueOf(bundle.getFileName()).startsWith("org.eclipse.sirius_");
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    private static Path defaultWorkspace() throws IOException {
        Path usual = Path.of(System.getProperty("user.home"), "wavewright-workspace");
        if (Folders.makeWritable(usual)) {
            return usual;
        }
        Path temporary = Files.createTempDirectory("wavewright-workspace");
        System.err.println("wavewright: cannot write to " + usual + ", so the workspace is " + temporary);
        return temporary;
    }

    private static int restart(IdeRequest request, Path workspace) throws IOException, InterruptedException {
        List<String> wanted = System.getProperty("eclipse.exitdata", "").lines().toList();
        int data = wanted.lastIndexOf("-data");
        // On Windows, File drops the slash that a URL has before the drive.
        String next =
                data < 0 ? workspace.toString() : new File(wanted.get(data + 1).replaceFirst("^file:", "")).getPath();
        return Relaunch.with(request.restartIn(next)).inheritIO().start().waitFor();
    }
}
