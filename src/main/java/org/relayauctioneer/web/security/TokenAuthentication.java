package org.relayauctioneer.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Turns a bearer token into a {@link Caller}, or into an error reply if the token cannot be accepted. */
final class TokenAuthentication {

    private static final Logger LOG = LoggerFactory.getLogger(TokenAuthentication.class);

    private final JwtAuthenticationProvider provider;
    private final ProblemWriter problems;

    TokenAuthentication(JwtDecoder decoder, TokenRules rules, Clock clock, ProblemWriter problems) {
        this.problems = problems;
        this.provider = new JwtAuthenticationProvider(decoder);
        provider.setJwtAuthenticationConverter(token -> {
            Caller caller = rules.admit(token, clock.instant());
            return new PreAuthenticatedAuthenticationToken(
                    caller,
                    "",
                    caller.scopes().stream()
                            .map(scope -> new SimpleGrantedAuthority(scope.claim()))
                            .toList());
        });
    }

    /**
     * Builds the filter directly, because {@code oauth2ResourceServer()} would also add a metadata route that is open
     * to everyone.
     */
    BearerTokenAuthenticationFilter filter() {
        BearerTokenAuthenticationFilter filter =
                new BearerTokenAuthenticationFilter((AuthenticationManager) provider::authenticate);
        filter.setAuthenticationEntryPoint(this::refuse);
        filter.setAuthenticationFailureHandler(this::refuse);
        return filter;
    }

    void refuse(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof AuthenticationServiceException) {
            LOG.debug("Cannot check a token: {}", cause.getMessage());
            problems.send(
                    response, Problem.of(ProblemCode.ISSUER_UNAVAILABLE, "the token issuer's keys cannot be fetched"));
        } else if (cause instanceof OAuth2AuthenticationException) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
            problems.send(
                    response,
                    Problem.of(
                            ProblemCode.UNAUTHORIZED,
                            "the token is not valid: "
                                    + String.valueOf(cause.getMessage())
                                            .replace("An error occurred while attempting to decode the Jwt: ", "")));
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            problems.send(
                    response, Problem.of(ProblemCode.UNAUTHORIZED, "send a token as Authorization: Bearer <token>"));
        }
    }
}
