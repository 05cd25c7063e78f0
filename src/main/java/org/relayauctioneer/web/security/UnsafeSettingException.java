package org.relayauctioneer.web.security;

/** The service will not run with these access settings. The message says why, in one line for the operator. */
public final class UnsafeSettingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    UnsafeSettingException(String message) {
        super(message);
    }
}
