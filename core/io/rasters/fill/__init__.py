"""Finds the fill that a file does not declare, by five rules with a module each.

codes      -9999 and its like are never data.
collar     A value that frames the data, and meets it with a jump.
voids      Values far outside the data, behind a wall.
patches    Areas of one value whose edge is a straight jump: missing tiles and seams.
rim        The pixels in which resampling has mixed any of these with data.

Being bright, dark or rare never makes a pixel fill. What only resembles fill is a doubt: it is reported, and stays.
"""
