package org.qalyx.frontends.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qalyx.frontends.server.guard.Token;

/** The options of {@code qalyx serve}, checked. The launcher has already dealt with {@code --plugins}. */
record Options(String host, InetAddress address, int port, Path data, Optional<Token> token, boolean json) {
    static final String HELP = """
            Usage: qalyx serve [OPTIONS]
            Runs the service, with its web page and its REST API, until Ctrl-C.

              --port N           The port; 0 picks a free one. Default: 8080.
              --data DIR         Where runs and the log are kept. Default: qalyx-data.
              --host ADDRESS     The address to listen on. Default: 127.0.0.1, this machine
                                 alone. Any address beyond it needs a token.
              --token-file FILE  A file with the token that callers must show. Default: the
                                 variable QALYX_TOKEN, if it is set.
              --plugins DIR      A further folder of plug-ins to watch. May be repeated.
              --json             Print the address as JSON.
              -h, --help         Show this help.

            Settings are in config/service; docs/service.md is the operator's guide.
            """;
    private static final List<String> WITH_VALUE = List.of("--port", "--data", "--host", "--token-file", "--plugins");
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,512}");
    private static final int LARGEST_TOKEN_FILE = 4096;
    private static final int LAST_PORT = 65_535;

    static Options parse(List<String> arguments, Map<String, String> environment) throws StartException {
        Map<String, String> given = byName(arguments);
        String host = given.getOrDefault("--host", "127.0.0.1");
        InetAddress address = address(host);
        Optional<Token> token = token(given.get("--token-file"), environment.get("QALYX_TOKEN"));
        if (!address.isLoopbackAddress() && token.isEmpty()) {
            throw new StartException("--host " + host + " can be reached from other machines, so it needs a token."
                    + " Name a file that holds one with --token-file, or set QALYX_TOKEN.");
        }
        return new Options(
                host,
                address,
                port(given.getOrDefault("--port", "8080")),
                path("--data", given.getOrDefault("--data", "qalyx-data")),
                token,
                given.containsKey("--json"));
    }

    /** Returns the host as it is written in a URL. */
    String urlHost() {
        String name = host.toLowerCase(Locale.ROOT);
        return name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
    }

    private static Map<String, String> byName(List<String> arguments) throws StartException {
        Map<String, String> given = new HashMap<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            String[] parts = word.split("=", 2);
            String name = parts[0];
            if (word.equals("--json") || (word.equals("serve") && !given.containsKey(word))) {
                given.put(word, "");
            } else if (WITH_VALUE.contains(name)) {
                String value = parts.length > 1 ? parts[1] : words.hasNext() ? words.next() : "";
                if (value.isEmpty() || value.startsWith("--")) {
                    throw new StartException(name + " needs a value. See 'qalyx serve --help'.");
                }
                if (given.put(name, value) != null && !name.equals("--plugins")) {
                    throw new StartException(name + " is given twice. Remove one of the two.");
                }
            } else if (name.equals("--token")) {
                throw new StartException(
                        "Other users could read a token on the command line. Use --token-file, or set QALYX_TOKEN.");
            } else {
                throw new StartException("'qalyx serve' has no option '" + name + "'. See 'qalyx serve --help'.");
            }
        }
        return given;
    }

    private static int port(String text) throws StartException {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > LAST_PORT) {
            throw new StartException(
                    "--port: '" + text + "' is not a port. Give a whole number up to 65535, or 0 for any free one.");
        }
        return Integer.parseInt(text);
    }

    private static InetAddress address(String host) throws StartException {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new StartException("--host: '" + host + "' is not known. Give an address or a name of this machine.");
        }
    }

    private static Path path(String option, String name) throws StartException {
        try {
            return Path.of(name).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new StartException(option + ": '" + name + "' is not a path on this system. Choose another name.");
        }
    }

    private static Optional<Token> token(@Nullable String file, @Nullable String variable) throws StartException {
        String secret = file == null ? variable : read(path("--token-file", file));
        if (secret == null) {
            return Optional.empty();
        }
        if (!TOKEN.matcher(secret.strip()).matches()) {
            throw new StartException(
                    "The token in " + (file == null ? "QALYX_TOKEN" : file)
                            + " must be 16 to 512 ASCII letters, digits or signs, without spaces. 'openssl rand -hex 24' makes one.");
        }
        return Optional.of(new Token(secret.strip()));
    }

    private static String read(Path file) throws StartException {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(LARGEST_TOKEN_FILE), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new StartException(
                    "--token-file: " + file + " is missing or cannot be read. Name the file that holds the token.");
        }
    }
}
