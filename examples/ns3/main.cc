// The closed loop. In each step a row chooses routes from the gains at the step's start, and packets then take those
// routes while the relays walk on. README.md has the options and the results.
#include <ns3/command-line.h>
#include <ns3/rng-seed-manager.h>

#include <algorithm>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <stdexcept>

#include "cell.h"
#include "modem.h"
#include "radio.h"
#include "report.h"
#include "rows.h"

namespace {

struct Options {
    std::string url = "http://localhost:8080";
    std::string rows = "all";
    std::string modem = "steps.json";
    int seeds = 3;
    int firstSeed = 1;
    int steps = 4;
    int relays = 60;
    double speedMps = 1.4;
    double wallDb = 15;
    double rateMbps = 10;
    double marginDb = 3;
    bool hires = false;
    bool sweep = false;
};

void require(bool holds, const std::string& message) {
    if (!holds) {
        throw std::runtime_error(message);
    }
}

Options parse(int argc, char** argv) {
    Options options;
    ns3::CommandLine line;
    line.Usage("Compares ways of choosing relays by the packets that they deliver.");
    line.AddValue("url", "The address of the service", options.url);
    line.AddValue("rows", "The rows to run, separated by commas", options.rows);
    // ns-3 would cut a plain string at its first space, which a path may contain.
    line.AddValue("modem", "A file with the modem's steps, as --sweep prints them",
                  ns3::Callback<bool, std::string>([&](const std::string& path) {
                      options.modem = path;
                      return true;
                  }));
    line.AddValue("seeds", "How many cells to simulate", options.seeds);
    line.AddValue("first-seed", "The seed of the first cell", options.firstSeed);
    line.AddValue("steps", "How many steps of one second each cell runs for", options.steps);
    line.AddValue("relays", "How many relays walk in a cell", options.relays);
    line.AddValue("speed-mps", "How fast the relays walk", options.speedMps);
    line.AddValue("wall-db", "The loss of a destination's wall", options.wallDb);
    line.AddValue("rate-mbps", "The rate that each destination requires in the rate rows", options.rateMbps);
    line.AddValue("margin-db", "The fade margin of the margin rows", options.marginDb);
    line.AddValue("hires", "Print every hire's promised and delivered Mbps", options.hires);
    line.AddValue("sweep", "Only measure one hop, and print the modem's steps", options.sweep);
    line.Parse(argc, argv);

    require(line.GetNExtraNonOptions() == 0, "Write each option as --name=value. --help lists them.");
    require(options.seeds > 0 && options.steps > 0 && options.relays > 0,
            "--seeds, --steps and --relays must be at least 1.");
    require(options.firstSeed >= 0 && options.speedMps >= 0 && options.wallDb >= 0 && options.marginDb >= 0,
            "--first-seed, --speed-mps, --wall-db and --margin-db must not be negative.");
    require(options.url.rfind("http://", 0) == 0 || options.url.rfind("https://", 0) == 0,
            "--url must start with http:// or https://.");
    options.url.erase(options.url.find_last_not_of('/') + 1);
    return options;
}

std::vector<Row> selectRows(const Options& options) {
    const std::vector<Row> all = allRows(options.url, readModem(options.modem), options.rateMbps, options.marginDb);
    if (options.rows == "all") {
        return all;
    }
    std::string known;
    for (const Row& row : all) {
        known += " " + row.name;
    }
    std::vector<Row> selected;
    std::istringstream names(options.rows);
    for (std::string name; std::getline(names, name, ',');) {
        const auto row = std::find_if(all.begin(), all.end(), [&](const Row& each) { return each.name == name; });
        require(row != all.end(), "There is no row '" + name + "'. The rows are:" + known);
        selected.push_back(*row);
    }
    require(!selected.empty(), "--rows names no row. The rows are:" + known);
    return selected;
}

// Sends one step's packets to destination j, through the hired relay if there is one.
double deliver(const std::vector<Gains>& frames, int j, const std::optional<Hire>& hire) {
    std::vector<PathGains> path;
    for (const Gains& gains : frames) {
        path.push_back(hire ? PathGains{gains.direct[j], gains.firstHop[hire->relay], gains.secondHop[hire->relay][j]}
                            : PathGains{gains.direct[j]});
    }
    return deliverMbps(path, hire ? std::optional(hire->powerDbm) : std::nullopt);
}

void compare(const Options& options) {
    const std::vector<Row> rows = selectRows(options);
    std::vector<double> directMbpsBySeed(options.seeds);
    std::vector<Result> results;
    for (const Row& row : rows) {
        results.push_back({row.name, row.constantRate, std::vector<double>(options.seeds), {}});
    }
    const double samplesPerSeed = static_cast<double>(options.steps) * kDestinations;

    for (int s = 0; s < options.seeds; s++) {
        const long seed = static_cast<long>(options.firstSeed) + s;
        std::cerr << "Seed " << seed << " (" << s + 1 << " of " << options.seeds << ")\n";
        ns3::RngSeedManager::SetRun(seed);
        const Cell cell = recordCell(options.relays, options.steps, options.speedMps, options.wallDb);

        for (int step = 0; step < options.steps; step++) {
            const std::vector<Gains>& frames = cell.steps[step];
            std::vector<double> directMbps;
            for (int j = 0; j < kDestinations; j++) {
                directMbps.push_back(deliver(frames, j, std::nullopt));
                directMbpsBySeed[s] += directMbps[j] / samplesPerSeed;
            }
            for (size_t r = 0; r < rows.size(); r++) {
                const Routes routes = rows[r].choose(frames.front(), cell.alphas);
                for (int j = 0; j < kDestinations; j++) {
                    const std::optional<Hire>& hire = routes[j];
                    const double mbps = hire ? deliver(frames, j, hire) : directMbps[j];
                    results[r].mbpsBySeed[s] += mbps / samplesPerSeed;
                    if (hire) {
                        results[r].hires.push_back({hire->promisedMbps, mbps, directMbps[j]});
                    }
                    if (hire && options.hires) {
                        std::printf(
                            "seed %ld step %d %s: d%d by r%d at %.1f dBm, promised %.1f, delivered %.1f, direct %.1f\n",
                            seed, step, rows[r].name.c_str(), j, hire->relay, hire->powerDbm, hire->promisedMbps, mbps,
                            directMbps[j]);
                    }
                }
            }
        }
    }
    printTable(results, directMbpsBySeed);
}

}  // namespace

int main(int argc, char** argv) {
    try {
        const Options options = parse(argc, argv);
        if (options.sweep) {
            writeModem(std::cout, sweep());
        } else {
            compare(options);
        }
        return 0;
    } catch (const std::exception& e) {
        std::cerr << e.what() << '\n';
        return 1;
    }
}
