# The program is built in Maven's output folder, which Git ignores.
OUT ?= ../../target/ns3
CXXFLAGS ?= -O1
MODULES = applications internet wifi propagation mobility traffic-control network core
LDLIBS = $(MODULES:%=-lns3-%) -lcurl -lgsl
OBJECTS = $(patsubst %.cc,$(OUT)/%.o,$(wildcard *.cc))

$(OUT)/closed-loop: $(OBJECTS)
	$(CXX) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(OUT)/%.o: %.cc $(wildcard *.h) Makefile
	mkdir -p $(OUT)
	$(CXX) -std=c++17 $(CPPFLAGS) $(CXXFLAGS) -c $< -o $@
