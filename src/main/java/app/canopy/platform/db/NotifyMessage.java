package app.canopy.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** What one server tells the others through PostgreSQL's NOTIFY. */
record NotifyMessage(String sender, String subject, List<String> words) {
    static final String CHANNEL = "canopy";

    /** PostgreSQL refuses a payload of 8000 bytes. */
    private static final int MAX_PAYLOAD = 7999;

    /** One statement, however many words. In a transaction, it is delivered at the commit or not at all. */
    void send(DSLContext sql) {
        sql.execute(
                "select pg_notify({0}, payload) from unnest({1}) as payload",
                DSL.inline(CHANNEL), DSL.val(payloads().toArray(String[]::new)));
    }

    /** Empty for what another program has sent on the channel. */
    static Optional<NotifyMessage> read(String payload) {
        try {
            List<String> parts = Stream.of(payload.split(" ", -1))
                    .map(part -> URLDecoder.decode(part, UTF_8))
                    .toList();
            return parts.size() < 2
                    ? Optional.empty()
                    : Optional.of(new NotifyMessage(parts.get(0), parts.get(1), parts.subList(2, parts.size())));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    private List<String> payloads() {
        String head = sender + " " + subject;
        var payloads = new ArrayList<String>();
        var payload = new StringBuilder(head);
        for (String word : words) {
            // Encoded, a word has no space and takes one byte for each character.
            String encoded = URLEncoder.encode(word, UTF_8);
            if (payload.length() + 1 + encoded.length() > MAX_PAYLOAD) {
                payloads.add(payload.toString());
                payload.setLength(head.length());
            }
            payload.append(' ').append(encoded);
        }
        payloads.add(payload.toString());
        return payloads;
    }
}
