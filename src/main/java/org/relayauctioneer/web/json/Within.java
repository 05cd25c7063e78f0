package org.relayauctioneer.web.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.relayauctioneer.auction.Quantity;

/** The bounds of a number. The reader enforces them and the OpenAPI document shows them. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Within {
    Quantity value();
}
