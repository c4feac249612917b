package org.qalyx.core.source;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/** Jackson's streaming parser, opened up: its tokens hide the quotes and anchors of scalars, which its events keep. */
final class YamlEvents extends YAMLParser {
    private YamlEvents(IOContext context, LoaderOptions options, Reader reader) {
        super(context, 0, 0, options, null, reader);
    }

    static YamlEvents of(String text) throws IOException {
        return (YamlEvents) new Factory().createParser(new StringReader(text));
    }

    /** Returns the next key, value or bracket, or null at the end. */
    @Nullable
    Event next() throws IOException {
        return nextToken() == null ? null : _lastEvent;
    }

    Event last() {
        return _lastEvent;
    }

    /** Lifts the libraries' own limits, since the site's limits apply instead. */
    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        Factory() {
            setStreamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build());
        }

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new YamlEvents(context, options, reader);
        }
    }
}
