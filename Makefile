# mpstensor. `make help` lists the targets.

OCTAVE ?= octave-cli
VERSION := $(shell sed -n 's/^Version: //p' DESCRIPTION)
BUILD ?= build
STAGE := $(BUILD)/mpstensor
TARBALL := $(BUILD)/mpstensor-$(VERSION).tar.gz
RUN := $(OCTAVE) --norc --no-history --quiet --path $(abspath $(STAGE)) --path $(abspath tests) --eval
SETUP := sh tests/tools/setup.sh

all: ## build into build/mpstensor, which Octave can use through addpath
	@$(SETUP) build
	@$(MAKE) -s -j 4 -C src OUT=$(abspath $(BUILD))/objects
	@rm -rf $(STAGE) && cp -pR inst $(STAGE) && cp -p $(BUILD)/objects/*.mex $(STAGE)

.PHONY: all
