package org.relayauctioneer.web.security;

import com.nimbusds.jose.jwk.source.ImmutableSecret;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jwt.JwsHeader;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;

/** The local secret, which signs and checks HS256 tokens. */
public final class TokenSecret {

    /** The environment variable in which the commands look for the secret. */
    public static final String VARIABLE = "AUCTIONEER_TOKEN_SECRET";

    private static final int LEAST_BYTES = 32;

    private final SecretKey key;

    public TokenSecret(String secret) {
        byte[] bytes = secret.getBytes(StandardCharsets.UTF_8);
        if (bytes.length < LEAST_BYTES) {
            throw new UnsafeSettingException("AUCTIONEER_TOKEN_SECRET must be at least " + LEAST_BYTES
                    + " bytes; `openssl rand -hex 32` makes one");
        }
        key = new SecretKeySpec(bytes, "HmacSHA256");
    }

    /**
     * Signs a token.
     *
     * @param cells the only cells that the token may use, or null for all
     */
    public String mint(String subject, Set<Scope> scopes, @Nullable List<String> cells, Instant expiresAt) {
        JwtClaimsSet.Builder claims = JwtClaimsSet.builder()
                .audience(List.of(TokenRules.AUDIENCE))
                .subject(subject)
                .expiresAt(expiresAt)
                .claim("scope", scopes.stream().sorted().map(Scope::claim).collect(Collectors.joining(" ")));
        if (cells != null) {
            claims.claim("cells", cells);
        }
        JwsHeader header = JwsHeader.with(MacAlgorithm.HS256).type("JWT").build();
        return new NimbusJwtEncoder(new ImmutableSecret<>(key))
                .encode(JwtEncoderParameters.from(header, claims.build()))
                .getTokenValue();
    }

    NimbusJwtDecoder decoder() {
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withSecretKey(key)
                .macAlgorithm(MacAlgorithm.HS256)
                .build();
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(TokenRules.types()));
        return decoder;
    }
}
