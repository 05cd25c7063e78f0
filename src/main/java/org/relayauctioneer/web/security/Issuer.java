package org.relayauctioneer.web.security;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** An identity provider, as Spring's resource server settings describe it. */
@Component
final class Issuer {

    private static final Logger LOG = LoggerFactory.getLogger(Issuer.class);

    private final OAuth2ResourceServerProperties.Jwt jwt;
    private final List<String> namedAlgorithms;
    private final IssuerSettings settings;
    private final ObjectProvider<JwtDecoder> publicKeyDecoder;
    private @Nullable IssuerKeys keys;

    Issuer(Environment environment, IssuerSettings settings, ObjectProvider<JwtDecoder> publicKeyDecoder) {
        Binder binder = Binder.get(environment);
        this.jwt = binder.bindOrCreate("spring.security.oauth2.resourceserver", OAuth2ResourceServerProperties.class)
                .getJwt();
        // Read this setting directly. Spring's properties default it to RS256 alone, but by default we accept each
        // key's own algorithm.
        this.namedAlgorithms = binder.bind(AccessMode.JWT + "jws-algorithms", Bindable.listOf(String.class))
                .orElseGet(List::of);
        this.settings = settings;
        this.publicKeyDecoder = publicKeyDecoder;
    }

    TokenRules rules() {
        TokenRules standard = TokenRules.STANDARD;
        List<String> audiences = jwt.getAudiences();
        String scopeClaim = given(jwt.getAuthoritiesClaimName());
        return new TokenRules(
                given(jwt.getIssuerUri()),
                audiences.isEmpty() ? standard.audiences() : audiences,
                scopeClaim == null ? standard.scopeClaims() : List.of(scopeClaim),
                Objects.requireNonNullElse(given(jwt.getAuthoritiesClaimDelimiter()), standard.scopeDelimiter()),
                Objects.requireNonNullElse(given(jwt.getPrincipalClaimName()), standard.relayClaim()));
    }

    /** Returns the decoder that checks the signatures of this issuer's tokens. */
    JwtDecoder connect() {
        String issuer = given(jwt.getIssuerUri());
        String keySet = given(jwt.getJwkSetUri());
        if (issuer == null && keySet == null) {
            return publicKeyDecoder.getObject();
        }
        if (issuer == null) {
            LOG.warn(
                    "A token from any issuer that shares these keys is accepted; set {}issuer-uri to check its iss",
                    AccessMode.JWT);
        }
        IssuerEndpoint endpoint = new IssuerEndpoint(issuer, keySet, settings.timeout());
        endpoint.checkAtStart();
        keys = new IssuerKeys(endpoint, settings);
        KeySelector selector = new KeySelector(algorithms(), keys);
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withJwkSource(keys)
                .jwtProcessorCustomizer(processor -> processor.setJWSKeySelector(selector))
                .build();
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(TokenRules.types()));
        return decoder;
    }

    @PreDestroy
    void disconnect() throws IOException {
        if (keys != null) {
            keys.close();
        }
    }

    /** Returns the algorithms to accept. Even so, a key that names an algorithm is used only with that one. */
    private Set<JWSAlgorithm> algorithms() {
        Set<JWSAlgorithm> supported = new HashSet<>(JWSAlgorithm.Family.RSA);
        supported.addAll(List.of(JWSAlgorithm.ES256, JWSAlgorithm.ES384, JWSAlgorithm.ES512));
        Set<JWSAlgorithm> named =
                namedAlgorithms.stream().map(JWSAlgorithm::parse).collect(Collectors.toSet());
        if (!supported.containsAll(named)) {
            throw new UnsafeSettingException(AccessMode.JWT + "jws-algorithms may name only "
                    + supported.stream().map(JWSAlgorithm::getName).sorted().collect(Collectors.joining(", ")));
        }
        return named.isEmpty() ? supported : named;
    }

    private static @Nullable String given(@Nullable String setting) {
        return StringUtils.hasText(setting) ? setting : null;
    }

    /**
     * Picks a token's key without regard to the token's certificate thumbprint. Nimbus would otherwise skip any key
     * that does not state the same thumbprint.
     */
    private static final class KeySelector extends JWSVerificationKeySelector<SecurityContext> {
        KeySelector(Set<JWSAlgorithm> algorithms, IssuerKeys keys) {
            super(algorithms, keys);
        }

        @Override
        protected JWKMatcher createJWKMatcher(JWSHeader header) {
            return super.createJWKMatcher(
                    new JWSHeader.Builder(header).x509CertSHA256Thumbprint(null).build());
        }
    }
}
