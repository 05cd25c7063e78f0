package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tools;

/** Headless Chromium from the PATH, driven by CSS selectors. */
final class Browser implements AutoCloseable {

    private static final int DESKTOP_WIDTH = 1440;
    private static final int PHONE_WIDTH = 375;
    private static final int HEIGHT = 900;

    final Path downloads = Service.scratchFolder();
    private final ChromeDriver driver;

    /** Hands tests one browser for the whole run, skips them if there is none, and fails any whose page logged an error. */
    static final class Shared extends TypeBasedParameterResolver<Browser>
            implements BeforeAllCallback, AfterEachCallback {

        @Override
        public void beforeAll(ExtensionContext context) {
            chromium();
            chromedriver();
        }

        @Override
        public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return store(context).getOrComputeIfAbsent(Browser.class, key -> new Browser(), Browser.class);
        }

        @Override
        public void afterEach(ExtensionContext context) {
            assertThat(store(context).get(Browser.class, Browser.class).leavePage())
                    .isEmpty();
        }

        private static ExtensionContext.Store store(ExtensionContext context) {
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        }
    }

    private Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--hide-scrollbars",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        // Given both programs, Selenium has no cause to look for downloads.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver().toFile())
                        .build(),
                options);
    }

    private static Path chromium() {
        return Tools.require("chromium", "chromium-browser", "google-chrome");
    }

    private static Path chromedriver() {
        return Tools.require("chromedriver");
    }

    void open(Client service, String view) {
        resize(DESKTOP_WIDTH, HEIGHT);
        driver.get(service.uri("/#" + view).toString());
        // The last test may have left the mouse where this page reacts to it.
        pointAt("h1");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The visible text of every match. */
    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    void click(String selector) {
        find(selector).click();
    }

    void pointAt(String selector) {
        new Actions(driver).moveToElement(find(selector), 0, 0).perform();
    }

    void type(String selector, String text) {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    void choose(String selector, String value) {
        new Select(find(selector)).selectByValue(value);
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    String clipboard() {
        driver.setPermission("clipboard-read", "granted");
        return (String) run("return navigator.clipboard.readText()");
    }

    void awaitText(String selector, String part) {
        eventually(() -> assertThat(find(selector).getText()).contains(part));
    }

    void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .ignoreExceptions()
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(assertion);
    }

    /** Asserts that the page fits a desktop and a phone, and leaves a picture of each in target/screenshots. */
    void assertFitsEveryWidth(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        for (int width : new int[] {PHONE_WIDTH, DESKTOP_WIDTH}) {
            resize(width, HEIGHT);
            run("return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            assertThat((Long) run("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(width);
            resize(width, ((Long) run("return document.documentElement.scrollHeight")).intValue());
            Files.write(folder.resolve(name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    /** How many pixels of an element lie behind its scrollbar in a window this wide. */
    long hiddenWidth(String selector, int windowWidth) {
        resize(windowWidth, HEIGHT);
        long hidden = (Long) run("return arguments[0].scrollWidth - arguments[0].clientWidth", find(selector));
        resize(DESKTOP_WIDTH, HEIGHT);
        return hidden;
    }

    /** Asserts that there is a match, and that every match can be seen whole without scrolling sideways. */
    void assertWithinWidth(String selector) {
        assertThat(count(selector)).as(selector).isPositive();
        assertThat(run("""
                        return [...document.querySelectorAll(arguments[0])].filter(element => {
                          const box = element.getBoundingClientRect();
                          const frame = (element.closest('.scroll') ?? document.body).getBoundingClientRect();
                          return box.width === 0 || box.left < frame.left - 1 || box.right > Math.min(frame.right, innerWidth) + 1;
                        }).map(element => element.textContent);
                        """, selector)).as("cut off: %s", selector).isEqualTo(List.of());
    }

    /** Asserts that an element can be seen whole without scrolling in any direction. */
    void assertOnScreen(String selector) {
        assertWithinWidth(selector);
        assertThat(run(
                        "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight",
                        find(selector)))
                .as("%s is between the top and the bottom of the window", selector)
                .isEqualTo(true);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns script errors, missing files and breaches of the content policy. Refused API calls are expected. */
    private List<String> leavePage() {
        run("if (location.protocol === 'http:') sessionStorage.clear()");
        driver.get("about:blank");
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("\\S+/api/v1/\\S+ - Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
