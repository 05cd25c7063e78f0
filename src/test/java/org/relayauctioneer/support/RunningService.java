package org.relayauctioneer.support;

import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.springframework.util.function.SingletonSupplier;

/** Hands tests a {@link Client} of one service with default settings, which ends with the JVM. */
public final class RunningService extends TypeBasedParameterResolver<Client> {

    // JUnit's own store is not used, so that the service outlives a class however Surefire divides them among JVMs.
    private static final Supplier<Service> SERVICE = SingletonSupplier.of(() -> Service.start());

    @Override
    public Client resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return SERVICE.get().client();
    }
}
