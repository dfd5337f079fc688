"""The workflows' messages name fields and tools of QGIS. The command names its own options in their place."""

from __future__ import annotations

_ASSIGN_CRS = "with gdal_edit -a_srs"
# By command; under "" for all. The command's messages are always in English.
REWORDINGS: dict[str, dict[str, str]] = {
    "": {
        'Type it under "Sun azimuth", or give': "Give --sun-azimuth, or with --metadata",
        'Type it under "Sun elevation", or give': "Give --sun-elevation, or with --metadata",
        'tick "Use only declared no-data values"': "give --keep-fill",
        "add their value as a no-data value in the layer's properties, under Transparency.": (
            "declare their value with gdal_edit -a_nodata."
        ),
        "set the Z factor to": "set --z-factor to",
        "but the Z factor of": "but the --z-factor of",
        "Add one of them to QGIS and choose that layer.": "Give one of the subdataset names that gdalinfo lists.",
        "Assign the right CRS in the layer's properties.": f"Assign the right CRS {_ASSIGN_CRS}.",
        "Assign one to the layer.": f"Assign one {_ASSIGN_CRS}.",
        "Assign its CRS.": f"Assign its CRS {_ASSIGN_CRS}.",
        "Install a complete QGIS.": "Install a complete GDAL.",
    },
    "lineaments": {
        'tick "The image has no sun"': "give --no-sun",
        "A shorter minimum length": "A shorter --min-length",
        "for an image, use Lineaments from satellite image.": "for an image, use --image.",
        "Choose one from 1 to": "Give --band from 1 to",
        "Check the band.": "Check --band.",
        "Check the sun's azimuth and": "Check --sun-azimuth and",
        "allow no finer scale than": "allow no finer --scale than",
        "set the scale of interest to": "set --scale to",
        "A scale of interest of": "A --scale of",
        "leave the scheduler unset": "leave out --scheduler",
        "Check the address, and": "Check --scheduler, and",
        "the inputs and the shared folder": "the inputs and --shared-folder",
    },
    "terrain": {
        "Give an angle above 0°": "Give --sun-elevation above 0°",
        "Give classes, or use the C method.": "Give --classes, or use --method c.",
        "The class raster holds": "The raster of --classes holds",
        "Give land-cover classes, not": "Give --classes a raster of land-cover classes, not",
        "or set the extent to the part": "or clip the image to the part",
        "Check the unit of its heights.": "Check the unit of its heights, and --z-factor.",
    },
    "limestone": {
        'Give it some with "Assign wavelengths".': 'Give it some with the QGIS tool "Assign wavelengths".',
        'run "Radiance to reflectance"': 'run the QGIS tool "Radiance to reflectance"',
    },
    "gcp": {
        "Give the line width, or try another band.": "Give --line-width, or try another --band.",
        "Choose one from 1 to": "Give --band from 1 to",
    },
}


def reworded(message: str, command: str) -> str:
    for phrase, replacement in {**REWORDINGS[""], **REWORDINGS.get(command, {})}.items():
        message = message.replace(phrase, replacement)
    return message
