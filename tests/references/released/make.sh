#!/usr/bin/env bash
# Writes this folder's files with version 0.1.0, from the history of the repository.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
old=$(mktemp -d)
trap 'rm -rf "$old"' EXIT
git -C "$here/../../.." archive 6eccfd8 | tar -x -C "$old"
cd "$old"

sids=(INPUT=samples/nc_sids.gpkg CASES=SID74 POPULATION=BIR74 PER=1000)
scripts/qgis_process run pahneh:variogram -- "${sids[@]}" OUTPUT_VARIOGRAM="$here/variogram.json"
scripts/qgis_process run pahneh:poissonkriging -- "${sids[@]}" VARIOGRAM="$here/variogram.json" \
  OUTPUT="$here/risk.gpkg"
scripts/qgis_process run pahneh:poissonsurface -- "${sids[@]}" VARIOGRAM="$here/variogram.json" \
  CELL_SIZE=20000 OUTPUT_RASTER="$here/surface.tif"
scripts/qgis_process run "$here/../saved_models/spreadsheettomap.model3" -- \
  INPUT=samples/nc_sids.gpkg INPUT_KEY=NAME TABLE=samples/simulated_registry.csv TABLE_KEY=county \
  STRATA=age CASES=cases POPULATION=population maplayout:OUTPUT=map.pdf poissonkriging:OUTPUT=model.gpkg
ogr2ogr -select NAME,estimate "$here/model.csv" model.gpkg model
