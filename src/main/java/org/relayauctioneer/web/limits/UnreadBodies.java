package org.relayauctioneer.web.limits;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.relayauctioneer.web.security.Caller;
import org.relayauctioneer.web.security.Scope;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.stereotype.Component;

/**
 * Closes a relay's connection if the service has replied without reading the body, and the body does not arrive soon.
 * After a reply, Tomcat waits for the rest of the body. Without this class, a relay could occupy every request thread
 * by stalling uploads that have been refused.
 */
@Component
final class UnreadBodies implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    /**
     * How long to wait for the body. An honest client's small body arrives within this time, and closing the connection
     * sooner could make that client lose the reply.
     */
    private static final Duration GRACE = Duration.ofMillis(200);

    private static final Duration POLL = Duration.ofMillis(2);

    @Override
    public void customize(ConfigurableTomcatWebServerFactory server) {
        server.addEngineValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                getNext().invoke(request, response);
                if (lacksControlScope(request) && !request.isAsync() && !bodyArrives(request.getCoyoteRequest())) {
                    request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
                }
            }
        });
    }

    /**
     * Whether the caller has a token without the control scope. A controller is exempt: its refused snapshot is read to
     * the end, so that it receives the reply that says why.
     */
    private static boolean lacksControlScope(Request request) {
        return request.getAttribute(RequestAttributeSecurityContextRepository.DEFAULT_REQUEST_ATTR_NAME)
                        instanceof SecurityContext context
                && context.getAuthentication() != null
                && context.getAuthentication().getPrincipal() instanceof Caller caller
                && !caller.scopes().contains(Scope.CONTROL);
    }

    private static boolean bodyArrives(org.apache.coyote.Request request) {
        long length = request.getContentLengthLong();
        if (length < 0) {
            return request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null || request.isFinished();
        }
        long giveUp = System.nanoTime() + GRACE.toNanos();
        while (request.getBytesRead() < length) {
            request.action(ActionCode.AVAILABLE, true);
            if (request.getBytesRead() + request.getAvailable() >= length) {
                return true;
            } else if (System.nanoTime() - giveUp > 0) {
                return false;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return true;
    }
}
