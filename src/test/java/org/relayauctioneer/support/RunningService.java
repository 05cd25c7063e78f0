package org.relayauctioneer.support;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Hands tests a {@link Client} of one service with default settings, started once for the whole run. */
public final class RunningService extends TypeBasedParameterResolver<Client> {

    @Override
    public Client resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Service.class, key -> Service.start(), Service.class)
                .client();
    }
}
