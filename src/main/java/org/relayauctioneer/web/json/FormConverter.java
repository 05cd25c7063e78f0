package org.relayauctioneer.web.json;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Lets a controller take a form as its {@code @RequestBody}. */
@Component
final class FormConverter extends AbstractHttpMessageConverter<Record> {

    FormConverter() {
        super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && type.getPackageName().startsWith("org.relayauctioneer.web");
    }

    @Override
    protected Record readInternal(Class<? extends Record> form, HttpInputMessage message) throws IOException {
        MediaType type = message.getHeaders().getContentType();
        Charset charset = type == null ? null : type.getCharset();
        boolean legacy = charset != null && !charset.name().startsWith("UTF-");
        return Forms.read(form, message.getBody(), legacy ? charset : null);
    }

    @Override
    protected boolean canWrite(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected void writeInternal(Record value, HttpOutputMessage message) {
        throw new UnsupportedOperationException("responses are written by Jackson");
    }
}
