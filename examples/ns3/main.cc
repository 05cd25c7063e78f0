// The closed loop. In each step a row chooses routes from the gains at the step's start, packets take those routes
// while the relays walk on, and the service is told what arrived. README.md has the options and the results.
#include <ns3/command-line.h>
#include <ns3/rng-seed-manager.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <tuple>

#include "auctioneer.h"
#include "cell.h"
#include "modem.h"
#include "radio.h"
#include "report.h"
#include "rows.h"

namespace {

constexpr double kFreeRiderBid = 0.001;

struct Options {
    std::string url = "http://localhost:8080";
    std::string rows = "all";
    std::string modem = "steps.json";
    int seeds = 3;
    int firstSeed = 1;
    int steps = 4;
    int relays = 60;
    int freeRiders = 0;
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
    line.AddValue("free-riders", "Compare ways of paying when this many relays forward nothing", options.freeRiders);
    line.AddValue("speed-mps", "How fast the relays walk", options.speedMps);
    line.AddValue("wall-db", "The loss of a destination's wall", options.wallDb);
    line.AddValue("rate-mbps", "The rate that each destination requires in the rate rows", options.rateMbps);
    line.AddValue("margin-db", "The fade margin of the margin rows", options.marginDb);
    line.AddValue("hires", "Print every hire's promised and delivered Mbps, and its pay", options.hires);
    line.AddValue("sweep", "Only measure one hop, and print the modem's steps", options.sweep);
    line.Parse(argc, argv);

    require(line.GetNExtraNonOptions() == 0, "Write each option as --name=value. --help lists them.");
    require(options.seeds > 0 && options.steps > 0 && options.relays > 0,
            "--seeds, --steps and --relays must be at least 1.");
    require(options.firstSeed >= 0 && options.speedMps >= 0 && options.wallDb >= 0 && options.marginDb >= 0,
            "--first-seed, --speed-mps, --wall-db and --margin-db must not be negative.");
    require(options.freeRiders >= 0 && options.freeRiders <= options.relays,
            "--free-riders must be from 0 to the number of relays.");
    require(options.url.rfind("http://", 0) == 0 || options.url.rfind("https://", 0) == 0,
            "--url must start with http:// or https://.");
    options.url.erase(options.url.find_last_not_of('/') + 1);
    return options;
}

std::vector<Row> selectRows(const Options& options) {
    const Modem modem = readModem(options.modem);
    const std::vector<Row> all = options.freeRiders > 0 ? freeRiderRows(modem, options.freeRiders)
                                                        : policyRows(modem, options.rateMbps, options.marginDb);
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

// The packets of one seed's cell. A path gives the same count every time, so rows that choose it share one simulation.
class Packets {
public:
    explicit Packets(const Cell& cell) : cell_(cell) {}

    // Sends one step's packets to destination j, through the hired relay if there is one, and returns their Mbps.
    double deliver(int step, int j, const std::optional<Hire>& hire) {
        const auto [known, isNew] = mbps_.try_emplace({step, j, hire ? hire->relay : -1, hire ? hire->powerDbm : 0});
        if (isNew) {
            std::vector<PathGains> path;
            for (const Gains& gains : cell_.steps[step]) {
                path.push_back(
                    hire ? PathGains{gains.direct[j], gains.firstHop[hire->relay], gains.secondHop[hire->relay][j]}
                         : PathGains{gains.direct[j]});
            }
            known->second = deliverMbps(path, hire ? std::optional(hire->powerDbm) : std::nullopt);
        }
        return known->second;
    }

private:
    const Cell& cell_;
    std::map<std::tuple<int, int, int, double>, double> mbps_;
};

// Takes one row through every step of one seed's cell, and adds what happened to the row's result.
void simulate(const Options& options, const Row& row, long seed, const Cell& cell, Packets& packets, Result& result) {
    std::optional<Market> market;
    if (row.terms) {
        market.emplace(options.url, "ns3-" + row.name + "-" + std::to_string(seed), *row.terms);
    }
    std::vector<double> bids = cell.alphas;
    std::fill_n(bids.begin(), row.freeRiders, kFreeRiderBid);
    auto ridesFree = [&](const std::optional<Hire>& hire) { return hire && hire->relay < row.freeRiders; };

    std::vector<double>& mbpsByStep = result.mbps.emplace_back(options.steps);
    for (int step = 0; step < options.steps; step++) {
        const Gains& gains = cell.steps[step].front();
        const Routes routes = market ? market->auction(gains, bids) : row.rival(gains);
        std::vector<double> mbps;
        for (int j = 0; j < kDestinations; j++) {
            // A free rider drops every packet, so its path needs no simulation.
            mbps.push_back(ridesFree(routes[j]) ? 0 : packets.deliver(step, j, routes[j]));
            mbpsByStep[step] += mbps[j] / kDestinations;
        }
        const std::vector<double> paid = market ? market->settle(routes, mbps) : std::vector<double>(kDestinations);

        for (int j = 0; j < kDestinations; j++) {
            if (const std::optional<Hire>& hire = routes[j]) {
                const double directMbps = packets.deliver(step, j, std::nullopt);
                const double cost = cell.alphas[hire->relay] * std::pow(10, hire->powerDbm / 10) / 1000;
                result.hires.push_back({static_cast<int>(seed - options.firstSeed), ridesFree(hire), hire->promisedMbps,
                                        mbps[j], directMbps, hire->payment, paid[j], cost});
                if (options.hires) {
                    std::printf(
                        "seed %ld step %d %s: d%d by r%d at %.1f dBm, promised %.1f, delivered %.1f, direct %.1f, "
                        "paid %.3f of %.3f\n",
                        seed, step, row.name.c_str(), j, hire->relay, hire->powerDbm, hire->promisedMbps, mbps[j],
                        directMbps, paid[j], hire->payment);
                }
            }
        }
    }
}

void compare(const Options& options) {
    const std::vector<Row> rows = selectRows(options);
    std::vector<Result> results;
    for (const Row& row : rows) {
        results.push_back({row.name, row.terms && row.terms->requiredMbps, {}, {}});
    }
    Traffic direct(options.seeds, std::vector<double>(options.steps));

    for (int s = 0; s < options.seeds; s++) {
        const long seed = static_cast<long>(options.firstSeed) + s;
        std::cerr << "Seed " << seed << " (" << s + 1 << " of " << options.seeds << ")\n";
        ns3::RngSeedManager::SetRun(seed);
        const Cell cell = recordCell(options.relays, options.steps, options.speedMps, options.wallDb);
        Packets packets(cell);
        for (size_t r = 0; r < rows.size(); r++) {
            simulate(options, rows[r], seed, cell, packets, results[r]);
        }
        for (int step = 0; step < options.steps; step++) {
            for (int j = 0; j < kDestinations; j++) {
                direct[s][step] += packets.deliver(step, j, std::nullopt) / kDestinations;
            }
        }
    }
    if (options.freeRiders > 0) {
        printFreeRiderTable(results);
    } else {
        printPolicyTable(results, direct);
    }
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
