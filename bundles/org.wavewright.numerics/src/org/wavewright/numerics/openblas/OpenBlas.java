package org.wavewright.numerics.openblas;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The loaded library, called through its C interfaces CBLAS and LAPACKE. It is kept to one thread a call. Ours share the
 * work instead, so that results do not depend on the number of cores, studies do not overbook them, and work can be
 * cancelled between calls.
 */
public final class OpenBlas {
    static final int COLUMN_MAJOR = 102;

    private static final int NOT_TRANSPOSED = 111;
    private static final int UPPER = 121;
    private static final int LOWER = 122;
    private static final int STORED_DIAGONAL = 131;
    private static final int UNIT_DIAGONAL = 132;
    private static final int FROM_LEFT = 141;
    private static final int NO_MEMORY = -1010;
    private static final String JNA_FOLDER = "jna.tmpdir";

    /** JNA would unload a library that nothing refers to. */
    private final List<NativeLibrary> libraries = new ArrayList<>();

    private OpenBlas(List<Path> files) {
        for (Path file : files) {
            libraries.add(NativeLibrary.getInstance(file.toAbsolutePath().toString()));
        }
        useThreads(1);
        if (Platform.isLinux()) {
            skipDestructorsAtExit();
        }
    }

    /**
     * At exit OpenBLAS frees its buffers, and a thread that is still in it, as after Ctrl-C, then crashes Java. So glibc is
     * told to end the process, with the same status, before it comes to that. Java's shutdown hooks have run by then.
     * Windows stops such threads first, and macOS has no such call.
     */
    private static void skipDestructorsAtExit() {
        NativeLibrary process = NativeLibrary.getProcess();
        process.getFunction("on_exit").invokeInt(new Object[] {process.getFunction("_exit"), null});
    }

    /**
     * Unpacks the library into the product's cache, unless it is there, and loads it.
     *
     * @throws LinkageError if the system cannot load it
     */
    public static OpenBlas load() throws IOException {
        List<Path> files = LibraryFiles.unpack(cache());
        // JNA's own small library would otherwise go into the user's home folder.
        System.getProperties().putIfAbsent(JNA_FOLDER, files.get(0).getParent().toString());
        return new OpenBlas(files);
    }

    /** The launcher's cache, in another Eclipse its configuration folder, and for benchmarks the product's. */
    private static Path cache() throws IOException {
        String launcher = System.getProperty("wavewright.cache", "");
        if (!launcher.isEmpty()) {
            return Path.of(launcher);
        }
        String eclipse = System.getProperty("osgi.configuration.area", "");
        if (eclipse.startsWith("file:")) {
            // It looks like a URL, but has no escapes. On Windows, File drops the slash before the drive.
            return new File(eclipse.substring("file:".length()), "org.wavewright.numerics").toPath();
        }
        String home = System.getProperty("wavewright.home", "");
        if (!home.isEmpty()) {
            return Path.of(home, "cache");
        }
        throw new IOException("the system property wavewright.cache names no folder to unpack it in");
    }

    void useThreads(int count) {
        function("openblas_set_num_threads").invokeVoid(new Object[] {count});
    }

    Function function(String name) {
        return libraries.get(libraries.size() - 1).getFunction(name);
    }

    /** Calls a routine of LAPACKE on matrices stored by columns, and returns its status, which is never negative. */
    int lapack(String routine, Object... arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = COLUMN_MAJOR;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        int status = function("LAPACKE_" + routine).invokeInt(all);
        if (status == NO_MEMORY) {
            throw new OutOfMemoryError("no room for the workspace of " + routine);
        }
        if (status < 0) {
            throw new IllegalArgumentException(routine + " refused its argument " + -status);
        }
        return status;
    }

    /** C = α A B + β C, where A has m rows and k columns, and B has n columns. */
    void multiply(int m, int n, int k, double alpha, Block a, Block b, double beta, Block c) {
        function("cblas_zgemm").invokeVoid(new Object[] {
            COLUMN_MAJOR,
            NOT_TRANSPOSED,
            NOT_TRANSPOSED,
            m,
            n,
            k,
            complex(alpha),
            a.start,
            a.stride,
            b.start,
            b.stride,
            complex(beta),
            c.start,
            c.stride
        });
    }

    /** Divides B, of m rows and n columns, from the left by a lower triangle whose diagonal is taken as ones. */
    void solveLower(int m, int n, Block triangle, Block b) {
        solve(LOWER, UNIT_DIAGONAL, m, n, triangle, b);
    }

    /** Divides B, of m rows and n columns, from the left by an upper triangle. */
    void solveUpper(int m, int n, Block triangle, Block b) {
        solve(UPPER, STORED_DIAGONAL, m, n, triangle, b);
    }

    private void solve(int half, int diagonal, int m, int n, Block a, Block b) {
        function("cblas_ztrsm").invokeVoid(new Object[] {
            COLUMN_MAJOR,
            FROM_LEFT,
            half,
            NOT_TRANSPOSED,
            diagonal,
            m,
            n,
            complex(1),
            a.start,
            a.stride,
            b.start,
            b.stride
        });
    }

    private static double[] complex(double real) {
        return new double[] {real, 0};
    }

    /** Part of a matrix: its first entry, and the number of entries from one column to the next. */
    record Block(Pointer start, int stride) {}
}
