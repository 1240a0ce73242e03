package hsjvm.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;

/**
 * What {@code System.Directory} needs. An operation that can fail takes first the name under which
 * to report that.
 */
public final class Directories {
    private Directories() {}

    private interface Operation {
        Object on(Path path) throws IOException;
    }

    private static File file(Object path) {
        return hsjvm.runtime.Files.resolve(path);
    }

    private static Object attempt(Object location, Object path, Operation operation) {
        try {
            return operation.on(file(path).toPath());
        } catch (IOException | InvalidPathException failure) {
            String text = reason(failure);
            throw IoFailure.of(
                    IoFailure.kindOf(text, IoFailure.OTHER), (String) location, text, path);
        }
    }

    /** The system's own words, which Java replaces by a class for the commonest errors. */
    private static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "File exists";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "Directory not empty";
        } else if (failure instanceof NotDirectoryException) {
            return "Not a directory";
        } else if (failure instanceof NotLinkException || failure instanceof InvalidPathException) {
            return "Invalid argument";
        }
        return String.valueOf(
                failure instanceof FileSystemException e ? e.getReason() : failure.getMessage());
    }

    private static BasicFileAttributes own(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    public static boolean exists(Object path) {
        return file(path).exists();
    }

    public static boolean isDirectory(Object path) {
        return file(path).isDirectory();
    }

    public static boolean isLink(Object location, Object path) {
        return (Boolean) attempt(location, path, at -> own(at).isSymbolicLink());
    }

    public static long size(Object location, Object path) {
        return (Long) attempt(location, path, Files::size);
    }

    public static void create(Object location, Object path) {
        attempt(location, path, Files::createDirectory);
    }

    public static void remove(Object location, Object path, boolean directory) {
        attempt(
                location,
                path,
                at -> {
                    if (own(at).isDirectory() != directory) {
                        throw new IOException(directory ? "Not a directory" : "Is a directory");
                    }
                    return Files.deleteIfExists(at);
                });
    }

    public static void rename(Object location, Object from, Object to) {
        attempt(
                location,
                from,
                at -> Files.move(at, file(to).toPath(), StandardCopyOption.ATOMIC_MOVE));
    }

    public static void copy(Object location, Object from, Object to, boolean withTimes) {
        attempt(
                location,
                from,
                at -> {
                    Path target = file(to).toPath();
                    if (Files.isDirectory(at) || Files.isDirectory(target)) {
                        throw new IOException("Is a directory");
                    }
                    Files.copy(at, target, StandardCopyOption.REPLACE_EXISTING);
                    return withTimes
                            ? Files.setLastModifiedTime(target, Files.getLastModifiedTime(at))
                            : target;
                });
    }

    /** A Haskell list of names. */
    public static Object list(Object location, Object path) {
        return attempt(
                location,
                path,
                at -> {
                    ArrayList<String> names = new ArrayList<>();
                    try (DirectoryStream<Path> entries = Files.newDirectoryStream(at)) {
                        entries.forEach(entry -> names.add(entry.getFileName().toString()));
                    }
                    return Strings.unpackAll(names.toArray(new String[0]));
                });
    }

    public static void link(Object location, Object target, Object path) {
        attempt(location, path, at -> Files.createSymbolicLink(at, Path.of((String) target)));
    }

    public static Object linkTarget(Object location, Object path) {
        return attempt(location, path, at -> Files.readSymbolicLink(at).toString());
    }

    public static Object canonical(Object location, Object path) {
        return attempt(location, path, at -> at.toFile().getCanonicalPath());
    }

    public static void change(Object location, Object path) {
        attempt(
                location,
                path,
                at -> {
                    Path real = at.toRealPath();
                    if (!Files.isDirectory(real)) {
                        throw new NotDirectoryException((String) path);
                    }
                    return hsjvm.runtime.Files.directory = real.toFile();
                });
    }

    /** 4 to read, 2 to write and 1 to execute or search. */
    public static long access(Object location, Object path) {
        attempt(location, path, Path::toRealPath);
        File file = file(path);
        return (file.canRead() ? 4 : 0) | (file.canWrite() ? 2 : 0) | (file.canExecute() ? 1 : 0);
    }

    public static void setAccess(Object location, Object path, long access) {
        attempt(
                location,
                path,
                at -> {
                    File file = at.toRealPath().toFile();
                    if (!(file.setReadable((access & 4) != 0)
                            && file.setWritable((access & 2) != 0)
                            && file.setExecutable((access & 1) != 0))) {
                        throw new IOException("Operation not permitted");
                    }
                    return file;
                });
    }
}
