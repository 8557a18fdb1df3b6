package app.canopy.api;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Fault;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers whatever goes wrong under {@code /api} with a {@link Problem}. It is no advice, which would catch pages too. */
@Component
public class Problems implements HandlerExceptionResolver, Ordered {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (!ApiPaths.ALL.matches(request)) {
            return null;
        }
        if (response.isCommitted()) {
            // Left to the server, which breaks the connection, so that half a file is not taken for a whole one.
            return null;
        }
        send(failure, request, response);
        return new ModelAndView();
    }

    public static void send(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        try {
            explain(failure, response).send(request, response);
        } catch (IOException gone) {
            LOG.debug("A caller went away", gone);
        }
    }

    private static Problem explain(Exception failure, HttpServletResponse response) {
        return switch (failure) {
            case Problem problem -> problem;
            case Refusal refusal -> Problem.of(refusal);
            case ErrorResponse known -> {
                known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
                HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
                yield new Problem(
                        status,
                        status == HttpStatus.NOT_FOUND
                                ? "There is no such endpoint. They are listed at " + ApiPaths.DOCUMENT + "."
                                : Objects.toString(known.getBody().getDetail(), status.getReasonPhrase()));
            }
            case IOException cut -> new Problem(HttpStatus.BAD_REQUEST, "The request broke off before its end.");
            default -> Fault.report(failure).map(Problems::passing).orElseGet(() -> unexpected(failure));
        };
    }

    private static Problem passing(Fault fault) {
        return switch (fault) {
            case UNREACHABLE ->
                Problem.of(HttpStatus.SERVICE_UNAVAILABLE, fault.reason()).retryAfter(Duration.ofSeconds(5));
            case FULL -> Problem.of(HttpStatus.INSUFFICIENT_STORAGE, fault.reason());
        };
    }

    private static Problem unexpected(Exception failure) {
        String reference =
                HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        LOG.error("Unexpected error, reference {}", reference, failure);
        return Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, Message.of("error.unexpected", reference));
    }
}
